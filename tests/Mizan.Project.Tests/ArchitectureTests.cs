using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Mizan.Project.Tests;

/// <summary>Who may refer to whom.</summary>
internal sealed class ArchitectureTests
{
    private static readonly Assembly[] Core = [typeof(IOptimizer).Assembly, typeof(Study).Assembly];

    private static IEnumerable<string> PluginAssemblies => Studies.Plugins.Plugins.Select(plugin => plugin.Origin).Distinct();

    [Test]
    public void The_contracts_need_only_the_framework_and_the_export_attribute() =>
        Assert.That(
            ReferencesOf(typeof(IOptimizer).Assembly.Location).Where(name => !File.Exists(Path.Combine(FrameworkFolder, name + ".dll"))),
            Is.EqualTo(new[] { "System.Composition.AttributedModel" }));

    [Test]
    public void The_engine_refers_to_no_plugin_and_no_console() =>
        Assert.That(
            ReferencesOf(typeof(Study).Assembly.Location)
                .Where(name => name.StartsWith("Mizan", StringComparison.Ordinal) || name.Contains("Console", StringComparison.Ordinal)),
            Is.EqualTo(new[] { "Mizan.Contracts" }));

    [Test]
    public void Every_plugin_project_is_built_loads_and_refers_to_the_contracts_alone()
    {
        var projects = Directory.GetFiles(Repository.File("plugins"), "*.csproj", SearchOption.AllDirectories)
            .Select(Path.GetFileNameWithoutExtension);
        Assert.That(PluginAssemblies.Select(Path.GetFileNameWithoutExtension), Is.EquivalentTo(projects));
        Assert.That(Studies.Plugins.Verify(), Is.Empty);
        foreach (string plugin in PluginAssemblies)
            Assert.That(ReferencesOf(plugin).Where(name => name.StartsWith("Mizan", StringComparison.OrdinalIgnoreCase)),
                Is.EqualTo(new[] { "Mizan.Contracts" }), plugin);
    }

    [Test]
    public void The_hosts_refer_to_no_plugin()
    {
        var plugins = PluginAssemblies.Select(Path.GetFileNameWithoutExtension);
        foreach (string host in new[] { "mizan.dll", "mizan-worker.dll" })
            Assert.That(ReferencesOf(Path.Combine(Repository.App, host)).Intersect(plugins), Is.Empty);
    }

    [Test]
    public void No_plugin_sees_the_cores_internals()
    {
        var friends = Core.SelectMany(assembly => assembly.GetCustomAttributes<InternalsVisibleToAttribute>())
            .Select(friend => friend.AssemblyName);
        Assert.That(friends.Intersect(PluginAssemblies.Select(Path.GetFileNameWithoutExtension)), Is.Empty);
    }

    [Test]
    public void The_core_names_no_plugin_and_no_paper()
    {
        // A name that is also a plain word, such as "grid", counts only as a whole string.
        var names = Studies.Plugins.Plugins.Where(plugin => plugin.Kind is not ("report" or "series-source")).Select(plugin => plugin.Name)
            .ToList();
        var distinctive = Studies.Plugins.Plugins.Where(plugin => plugin.Kind == "optimizer").Select(plugin => plugin.Name);
        string pattern = $"\"({string.Join('|', names)})\"|\\b({string.Join('|', distinctive)}|sallam|diab|samy|ahmed|abdel-?hamed)\\b";
        var mentions = Directory.GetFiles(Repository.File("core"), "*.cs", SearchOption.AllDirectories)
            .Where(file => !file.Contains("Mizan.Testing", StringComparison.Ordinal))
            .SelectMany(file => Regex.Matches(File.ReadAllText(file), pattern, RegexOptions.IgnoreCase)
                .Select(match => $"{Path.GetFileName(file)}: {match.Value}"));
        Assert.That(mentions, Is.Empty);
    }

    [Test]
    public void The_core_has_no_static_field_that_can_be_set()
    {
        var fields = Core.SelectMany(assembly => assembly.GetTypes()).Where(type => !(type.FullName ?? "").Contains('<'))
            .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
            .Where(field => field is { IsInitOnly: false, IsLiteral: false });
        Assert.That(fields.Select(field => $"{field.DeclaringType}.{field.Name}"), Is.Empty);
    }

    [Test]
    public void The_solution_holds_every_project_so_that_all_are_linted()
    {
        string solution = File.ReadAllText(Repository.File("Plugins.sln")).Replace('\\', '/');
        var projects = new[] { "core", "plugins", "hosts", "tests", "examples/plugins", "examples/hosts" }
            .SelectMany(folder => Directory.GetFiles(Repository.File(folder), "*.csproj", SearchOption.AllDirectories))
            .Select(project => Path.GetRelativePath(Repository.Root, project).Replace('\\', '/'));
        Assert.That(projects.Where(project => !solution.Contains(project, StringComparison.Ordinal)), Is.Empty);
    }

    private static string FrameworkFolder => Path.GetDirectoryName(typeof(object).Assembly.Location) ?? "";

    private static List<string> ReferencesOf(string assembly)
    {
        using var file = new PEReader(File.OpenRead(assembly));
        var metadata = file.GetMetadataReader();
        return [.. metadata.AssemblyReferences.Select(handle => metadata.GetString(metadata.GetAssemblyReference(handle).Name))];
    }
}
