using System.Runtime.InteropServices;
using RcDynamo.Cli;

// The first signal ends the run in good order, so that no temporary file stays. A second one ends it at once.
using var cancel = new CancellationTokenSource();
void Stop(PosixSignalContext signal)
{
    signal.Cancel = !cancel.IsCancellationRequested;
    cancel.Cancel();
}

using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);

// A terminal that closes may say so twice, and nobody is left to wait for the end.
using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, signal =>
{
    signal.Cancel = true;
    cancel.Cancel();
});

// SIGXFSZ would kill a run that passes a limit on a file's size. Without it the write fails, and is reported.
const PosixSignal FileTooLarge = (PosixSignal)25;
using var tooLarge = OperatingSystem.IsWindows() ? null : PosixSignalRegistration.Create(FileTooLarge, signal => signal.Cancel = true);
return CommandLine.Run(args, Terminal.OfConsole(cancel.Token));
