return RayTracer.Cli.Run(args, Console.Out, Console.Error);
