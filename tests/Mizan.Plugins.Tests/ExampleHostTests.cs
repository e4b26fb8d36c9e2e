using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;

namespace Mizan.Plugins.Tests;

internal sealed class ExampleHostTests
{
    private const string Sphere = """
        system: { type: test-function, function: sphere, dimension: 2, shift: 0 }
        minimize: value
        optimizers: [de]
        budget: { evaluations: 300 }
        runs: 2
        """;

    [Test]
    public void The_console_host_sizes_a_system_and_the_engine_prints_nothing()
    {
        using var host = Start("ConsoleHost");
        var finished = host.Wait();

        // The generator alone makes 485 kWh a day from 24 × 0.08415 × 40 + 0.246 × 485 litres; at 8% over 20 years, with its
        // capital, its replacement in year 15 and two thirds of that as salvage, each kWh costs 0.470.
        Assert.That(finished.Output.ReplaceLineEndings("\n"), Does.Match(
            @"^Diesel alone: 0[.,]470 a kWh\nBest: 0[.,][12]\d\d a kWh\n  pv.rated_kw = \d+\n  battery.capacity_kwh = \d+\n$"),
            finished.ToString());
        Assert.That(finished.Error, Does.Match(@"^(\d+\s?%\s+)*$"));
    }

    [Test]
    public async Task The_web_host_evaluates_runs_and_refuses()
    {
        string port = FreePort().ToString(CultureInfo.InvariantCulture);
        using var host = Start("WebHost", "--port", port);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new($"http://127.0.0.1:{port}") };

        var study = Studies.Load(Sphere);
        var (status, answer) = await Post($"/evaluate?{study.Variables[0].Name}=3&{study.Variables[1].Name}=4", Sphere);
        Assert.That((status, (double?)JsonNode.Parse(answer)?["metrics"]?["value"]), Is.EqualTo((HttpStatusCode.OK, 25d)));

        Assert.That(await Post("/run", Sphere), Is.EqualTo((HttpStatusCode.OK, ResultFiles.ToJson(await study.RunAsync()))));

        (status, answer) = await Post("/run", Sphere + "\nsead: 2");
        Assert.That((status, (int?)JsonNode.Parse(answer)?[0]?["line"]), Is.EqualTo((HttpStatusCode.BadRequest, 6)));

        using var scratch = new Scratch();
        (status, answer) = await Post("/run", $"{Sphere}\nsite: {{ load: '{scratch.Write("load.csv", "1\n")}' }}");
        Assert.That(
            (status, answer.Contains("may read none from disk", StringComparison.Ordinal)), Is.EqualTo((HttpStatusCode.BadRequest, true)));

        async Task<(HttpStatusCode, string)> Post(string path, string manifest)
        {
            for (int tries = 0; ; tries++)
            {
                try
                {
                    using var content = new StringContent(manifest);
                    using var response = await client.PostAsync(path, content);
                    return (response.StatusCode, await response.Content.ReadAsStringAsync());
                }
                catch (HttpRequestException) when (!host.HasExited && tries < 1000)
                {
                    await Task.Delay(200);
                }
            }
        }
    }

    private static Child Start(string name, params string[] arguments)
    {
        string configuration = Path.GetFileName(Repository.App).ToLowerInvariant();
        return new("dotnet", [Repository.File($"artifacts/build/bin/{name}/{configuration}/{name}.dll"), .. arguments]);
    }

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }
}
