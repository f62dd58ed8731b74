return Crossings.Cli.Run(args, Console.Out, Console.Error);
