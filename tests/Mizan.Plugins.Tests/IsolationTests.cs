using System.Composition;
using static Mizan.Plugins.Tests.Compiler;

namespace Mizan.Plugins.Tests;

/// <summary>Plugins that must just work, each with its own dependencies.</summary>
internal sealed class IsolationTests : DroppedPlugins
{
    [Test]
    public void A_bare_dll_is_enough() => Assert.That(Proposal(Faultless(), "sound"), Is.EqualTo(7));

    [Test]
    public void The_dll_itself_may_be_named() =>
        Assert.That(Proposal(PluginCatalog.Load(Path.Combine(Folder, "Sound.dll")), "sound"), Is.EqualTo(7));

    [Test]
    public void Two_plugins_keep_two_versions_of_one_library()
    {
        foreach (var (name, version) in new[] { ("early", 1), ("late", 2) })
        {
            byte[] library = Versioned("Numbers", version);
            Drop($"{name}/Numbers.dll", library);
            Drop($"{name}/Plugin.dll", Plugin("Plugin", Optimizer(name, "Numbers.Version()"), library));
        }
        var catalog = Faultless();
        Assert.That((Proposal(catalog, "early"), Proposal(catalog, "late")), Is.EqualTo((1d, 2d)));
    }

    [Test]
    public void A_plugin_keeps_its_own_version_of_a_library_that_the_host_uses([Values(5, 99)] int version, [Values] bool hasDependencyList)
    {
        byte[] library = Versioned("YamlDotNet", version);
        Drop("Own/YamlDotNet.dll", library);
        Drop("Own/Own.dll", Plugin("Own", Optimizer("own", "Numbers.Version()"), library));
        if (hasDependencyList) Drop("Own/Own.deps.json", DependencyList("YamlDotNet"));
        Assert.That(Proposal(Faultless(), "own"), Is.EqualTo(version));
    }

    [Test]
    public void A_copy_of_the_contracts_is_passed_over_and_changes_no_hash()
    {
        Drop("Full/Mizan.Contracts.dll", Compiler.Contracts);
        Drop("Full/System.Composition.AttributedModel.dll", File.ReadAllBytes(typeof(ExportAttribute).Assembly.Location));
        string full = Drop("Full/Sound.dll", SoundPlugin);
        var catalog = PluginCatalog.Load(Path.Combine(Folder, "Full"));
        Assert.That(catalog.Verify(), Is.Empty);
        Assert.That(Proposal(catalog, "sound"), Is.EqualTo(7));
        Assert.That(catalog.Plugins.Single().Hash,
            Is.EqualTo(Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(File.ReadAllBytes(full)))));
    }

    [Test]
    public void One_build_in_two_places_is_one_plugin()
    {
        Drop("publish/Sound.dll", SoundPlugin);
        Assert.That(Faultless().Plugins, Has.Count.EqualTo(1));
    }

    [Test]
    public void A_changed_dependency_changes_the_hash()
    {
        byte[] plugin = Plugin("Own", Optimizer("own", "Numbers.Version()"), Versioned("Numbers", 1));
        string HashWith(int version)
        {
            Drop($"{version}/Numbers.dll", Versioned("Numbers", version));
            return PluginCatalog.Load(Drop($"{version}/Own.dll", plugin)).Plugins.Single().Hash;
        }
        Assert.That(HashWith(1), Is.Not.EqualTo(HashWith(2)));
    }

    [Test]
    public void A_library_may_name_another_that_the_build_does_not_bring()
    {
        byte[] library = Library(
            "Middle",
            "public static class Middle { public static int Used() => 4; public static int Unused() => Numbers.Version(); }",
            Versioned("Numbers", 1));
        Drop("Own/Middle.dll", library);
        Drop("Own/Own.dll", Plugin("Own", Optimizer("own", "Middle.Used()"), library));
        Drop("Own/Own.deps.json", DependencyList("Middle"));
        Assert.That(Proposal(Faultless(), "own"), Is.EqualTo(4));
    }

    [Test]
    public void A_native_library_that_a_plugin_calls_is_no_failure()
    {
        Drop("Own/solver.dll", "native code");
        Drop("Own/Own.dll", Plugin(
            "Own", Optimizer("own", members: """[System.Runtime.InteropServices.DllImport("solver")] static extern int Solve();""")));
        Assert.That(Proposal(Faultless(), "own"), Is.EqualTo(3));
    }

    [Test]
    public void A_plugin_of_a_later_patch_release_loads()
    {
        string patch = $"{Engine.Contracts.ParseRelease(Fingerprints.Version)}.99-beta";
        Drop("Own.dll", Plugin("Own", $"""[assembly: AssemblyMetadata("Mizan.Contracts", "{patch}")] {Optimizer("own")}"""));
        Assert.That(Proposal(Faultless(), "own"), Is.EqualTo(3));
    }

    [Test]
    public void No_code_runs_until_a_plugin_is_used()
    {
        string mark = Path.Combine(Folder, "ran");
        Drop("Own.dll", Plugin("Own", Optimizer("own", members: $"""
            [System.Runtime.CompilerServices.ModuleInitializer] internal static void Mark() => System.IO.File.WriteAllText(@"{mark}", "");
            """)));
        var catalog = PluginCatalog.Load(Folder);
        Proposal(catalog, "sound");
        Assert.That(mark, Does.Not.Exist);
        Proposal(catalog, "own");
        Assert.That(mark, Does.Exist);
    }

    internal static byte[] Versioned(string name, int version) => Library(name, $$"""
        [assembly: AssemblyVersion("{{version}}.0.0.0")]
        public static class Numbers { public static int Version() => {{version}}; }
        """);

    private static string DependencyList(string library) => $$"""
        {
          "runtimeTarget": { "name": ".NETCoreApp,Version=v10.0" },
          "targets": {
            ".NETCoreApp,Version=v10.0": {
              "Own/1.0.0": { "dependencies": { "{{library}}": "1.0.0" }, "runtime": { "Own.dll": {} } },
              "{{library}}/1.0.0": { "runtime": { "lib/net10.0/{{library}}.dll": {} } }
            }
          },
          "libraries": {
            "Own/1.0.0": { "type": "project", "serviceable": false, "sha512": "" },
            "{{library}}/1.0.0": { "type": "package", "serviceable": true, "sha512": "" }
          }
        }
        """;
}
