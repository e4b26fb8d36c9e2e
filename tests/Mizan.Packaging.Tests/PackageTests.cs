using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json.Nodes;

namespace Mizan.Packaging.Tests;

/// <summary>Packs what is built, and does with the packages what the manual tells a newcomer to do.</summary>
[Platform(Exclude = "Win", Reason = "It needs bash, and Windows keeps NuGet's settings outside the home folder")]
internal sealed class PackageTests : IDisposable
{
    private readonly Newcomer user = new();
    private readonly string[] steps = Newcomer.CommandsOf("docs/plugins.md");

    [OneTimeSetUp]
    public void Install() => user.Type(steps[0]);

    public void Dispose() => user.Dispose();

    [Test]
    public void Each_template_gives_a_plugin_that_runs_in_the_installed_tool()
    {
        string output = string.Concat(steps[1..].Select(user.Type));

        var results = Directory.GetDirectories(user["results"]).Select(ResultFiles.Read).ToList();
        Assert.That(
            results.SelectMany(result => result.Provenance.Plugins.Keys),
            Is.SupersetOf(new[] { "optimizer/probe", "component/reservoir", "dispatch/thrifty" }), output);
        Assert.That(Directory.GetFiles(user["Probe"]).Select(Path.GetFileName),
            Is.EquivalentTo(new[] { "Probe.cs", "Probe.csproj", "study.yaml" }));

        user.Type("mkdir drop; cp built/Probe.dll drop; echo 'not an assembly' > drop/Broken.dll");
        user.Type("mizan run Probe/study.yaml --plugins drop --set runs=2 --out bare");
        Assert.That(ResultFiles.Read(user["bare"]).Cases[0].Optimizers[0].Label, Is.EqualTo("probe"));
        Assert.That(
            AssemblyFacts.Read(user["drop/Probe.dll"])?.ContractsRelease,
            Is.EqualTo(Engine.Contracts.ParseRelease(Fingerprints.Version)).And.Not.Null,
            "the stamp by which an older host tells a newer plugin");
    }

    [Test]
    public void The_installed_tool_brings_its_examples_and_plugins()
    {
        user.Type("mkdir elsewhere; cd elsewhere; mizan new village; mizan validate *.yaml");
        var listed = JsonNode.Parse(user.Type("mizan plugins --json"))?.AsArray() ?? [];
        Assert.That(listed.Select(plugin => (string?)plugin?["error"]), Is.All.Null);
        Assert.That(
            listed.Select(plugin => (string?)plugin?["name"]), Is.EquivalentTo(Studies.Plugins.Plugins.Select(plugin => plugin.Name)));
    }

    [Test]
    public void The_readme_gives_the_commands_that_are_tried_here() =>
        Assert.That(Newcomer.CommandsOf("README.md"), Is.EqualTo(steps[..2]));

    [Test]
    public void The_worker_installs() =>
        Assert.That(user.Type("dotnet tool install --global Mizan.Worker --source artifacts/packages; mizan-worker --help"),
            Does.Contain("--listen"));

    [Test]
    public void A_host_builds_and_publishes_against_the_packages()
    {
        string[] commands = Newcomer.CommandsOf("docs/embedding.md");
        user.Type(commands[0]);
        user.Type("dotnet add Sizer package Mizan.Testing --no-restore --version '*'");
        File.Copy(Repository.File("examples/hosts/ConsoleHost/Program.cs"), user["Sizer/Program.cs"], overwrite: true);

        Assert.That(string.Concat(commands[1..].Select(user.Type)), Does.Contain("Best: "));
        Assert.That(user.Type("published/Sizer"), Does.Contain("Best: "));
    }

    [TestCase("Mizan.Cli", "tools/net10.0/any/")]
    [TestCase("Mizan.Worker", "tools/net10.0/any/")]
    [TestCase("Mizan.Plugins", "")]
    [TestCase("Mizan.Engine", "lib/net10.0/")]
    [TestCase("Mizan.Contracts", "lib/net10.0/")]
    public void A_package_holds_the_very_assemblies_that_are_published(string package, string folder)
    {
        using var zip = Open(package, "nupkg");
        var assemblies = zip.Entries.Where(entry => entry.Name.EndsWith(".dll", StringComparison.Ordinal)).ToList();
        Assert.That(assemblies, Is.Not.Empty);
        foreach (var entry in assemblies)
        {
            using var content = entry.Open();
            byte[] published = File.ReadAllBytes(Path.Combine(Repository.App, entry.FullName[folder.Length..]));
            Assert.That(SHA256.HashData(content), Is.EqualTo(SHA256.HashData(published)), entry.FullName);
        }
    }

    [Test]
    public void Every_package_has_a_readme_and_every_library_its_docs_and_symbols()
    {
        string[] libraries = ["Mizan.Contracts", "Mizan.Engine", "Mizan.Testing"];
        foreach (string package in (string[])[.. libraries, "Mizan.Plugins", "Mizan.Cli", "Mizan.Worker", "Mizan.Templates"])
            Assert.That(Files(package, "nupkg"), Does.Contain("README.md"), package);
        foreach (string library in libraries)
        {
            Assert.That(Files(library, "nupkg"), Does.Contain($"{library}.xml"));
            Assert.That(Files(library, "snupkg"), Does.Contain($"{library}.pdb"));
        }
    }

    private List<string> Files(string package, string extension)
    {
        using var zip = Open(package, extension);
        return [.. zip.Entries.Select(entry => entry.Name)];
    }

    private ZipArchive Open(string package, string extension) =>
        ZipFile.OpenRead(user[$"artifacts/packages/{package}.{Fingerprints.Version}.{extension}"]);
}
