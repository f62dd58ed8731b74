using System.Text;
using Equation;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var interruption = new CancellationTokenSource();

// The first Ctrl-C asks the work to stop; a second ends the process.
Console.CancelKeyPress += (_, press) =>
{
    press.Cancel = !interruption.IsCancellationRequested;
    interruption.Cancel();
};
return new Cli(Console.Out, Console.Error, showsProgress: !Console.IsErrorRedirected, interruption.Token).Run(args);
