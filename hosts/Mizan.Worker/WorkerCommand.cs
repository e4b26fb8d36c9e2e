using System.CommandLine;
using System.Globalization;
using Mizan.Cli;
using Mizan.Cluster;

namespace Mizan.Worker;

internal static class WorkerCommand
{
    public static RootCommand Create()
    {
        var listen = new Option<string>("--listen")
        {
            Description = "The address by which workers and clients know this worker; beyond loopback only with mutual TLS",
            HelpName = "HOST:PORT",
            Required = true,
        };
        var join = new Option<string>("--join")
        {
            Description = "Any worker of the cluster, or redis://HOST:PORT where Redis lists them; left out, a new cluster starts",
            HelpName = "HOST:PORT",
        };
        var gatewayPort = new Option<int?>("--gateway-port")
        {
            Description = "Fixes the second port, to which clients are directed, for a firewall; any free one if left out",
            HelpName = "PORT",
        };
        var verbose = new Option<bool>("--verbose") { Description = "Logs Orleans' own warnings too" };
        var command = new RootCommand("Does the runs that 'mizan run --cluster' sends it.") { listen, join, gatewayPort, verbose };
        var (threads, plugins, tls) = (new ThreadsArgument(command), new PluginArguments(command), new TlsArguments(command));

        command.SetAction(async (parsed, _) =>
        {
            var options = new WorkerOptions(WorkerAddress.ParseHostAndPort(parsed.GetRequiredValue(listen), listen.Name).Resolve())
            {
                Join = parsed.GetValue(join) is { } text ? ClusterAddress.Parse(text, join.Name) : null,
                GatewayPort = parsed.GetValue(gatewayPort),
                Credentials = tls.Load(parsed),
                IsVerbose = parsed.GetValue(verbose),
            };
            var worker = new WorkerContext(plugins.Load(parsed), threads.Read(parsed), Log);
            using var interruption = new Interruption();
            await ClusterWorker.RunAsync(options, worker, interruption.Token);
            return ExitCode.Done;
        });
        return command;
    }

    private static void Log(string line) => Messages.Line(string.Create(CultureInfo.InvariantCulture, $"{DateTime.UtcNow:u} {line}"));
}
