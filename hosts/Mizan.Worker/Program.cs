using Mizan.Cli;
using Mizan.Worker;

return await CommandLine.InvokeAsync(WorkerCommand.Create(), args);
