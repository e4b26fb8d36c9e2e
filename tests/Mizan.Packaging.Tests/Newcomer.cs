using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Mizan.Packaging.Tests;

/// <summary>
/// A user's machine in a scratch folder: a home, a package cache and a working folder of their own, and no network. The
/// working folder has the packages, freshly packed from what is built, in <c>artifacts/packages</c>.
/// </summary>
internal sealed partial class Newcomer : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly Dictionary<string, string> environment;

    public Newcomer()
    {
        Directory.CreateDirectory(this[""]);
        using var pack = new Child("dotnet",
        [
            "msbuild", "build/Packages.proj", "-target:Pack", "-verbosity:quiet", "-maxCpuCount:1", "-nodeReuse:false",
            $"-p:Configuration={Path.GetFileName(Repository.App)}", $"-p:PackageOutputPath={this["artifacts/packages"]}",
        ]);
        var packed = pack.Wait();
        Assert.That(packed.ExitCode, Is.Zero, packed.ToString());

        scratch.Write("home/.nuget/NuGet/NuGet.Config", $"""
            <configuration><packageSources><clear /><add key="others" value="{CopyDependencies()}" /></packageSources></configuration>
            """);
        environment = new()
        {
            ["HOME"] = scratch["home"],
            ["DOTNET_CLI_HOME"] = scratch["home"],
            ["NUGET_PACKAGES"] = scratch["home/packages"],
            ["PATH"] = $"{scratch["home/.dotnet/tools"]}:{Environment.GetEnvironmentVariable("PATH")}",
            ["MIZAN_PLUGINS"] = "",
            ["MSBUILDDISABLENODEREUSE"] = "1",
            ["DOTNET_NOLOGO"] = "1",
            ["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1",
            ["DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE"] = "true",
            ["DOTNET_GENERATE_ASPNET_CERTIFICATE"] = "false",
            ["DOTNET_ADD_GLOBAL_TOOLS_TO_PATH"] = "false",
        };
    }

    /// <summary>The full path of something in the working folder.</summary>
    public string this[string relative] => scratch[Path.Combine("work", relative)];

    /// <summary>The <c>console</c> blocks of a page of the manual.</summary>
    public static string[] CommandsOf(string page) =>
        [.. ConsoleBlock().Matches(File.ReadAllText(Repository.File(page))).Select(block => block.Groups[1].Value)];

    /// <summary>Types commands into a shell in the working folder, and returns what they print. Each must succeed.</summary>
    public string Type(string commands)
    {
        using var shell = new Child("bash", ["-euc", commands], this[""], environment);
        var finished = shell.Wait();
        Assert.That(finished.ExitCode, Is.Zero, $"{commands}\n{finished}");
        return finished.Output;
    }

    public void Dispose() => scratch.Dispose();

    /// <summary>Makes a feed of the engine's dependencies out of the cache that the build filled.</summary>
    private string CopyDependencies()
    {
        var assets = JsonNode.Parse(File.ReadAllText(Repository.File("artifacts/build/obj/Mizan.Engine/project.assets.json")));
        string cache = assets?["packageFolders"]?.AsObject().First().Key ?? "";
        var packages = assets?["libraries"]?.AsObject().Select(library => library.Value)
            .Where(library => (string?)library?["type"] == "package");
        foreach (string file in (packages ?? [])
            .SelectMany(package => Directory.GetFiles(Path.Combine(cache, $"{package?["path"]}"), "*.nupkg")))
            scratch.Write($"feed/{Path.GetFileName(file)}", File.ReadAllBytes(file));
        return scratch["feed"];
    }

    [GeneratedRegex("^```console\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex ConsoleBlock();
}
