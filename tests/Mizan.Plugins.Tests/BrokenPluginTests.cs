using static Mizan.Plugins.Tests.Compiler;

namespace Mizan.Plugins.Tests;

/// <summary>Each fault gets a message that says what to do, and stops nothing that does not use the plugin.</summary>
internal sealed class BrokenPluginTests : DroppedPlugins
{
    /// <summary>The contracts of a release to come, cut down to what one optimizer names.</summary>
    private const string LaterContracts = """
        namespace Mizan;
        public class OptimizerAttribute(string name, string summary) : Attribute;
        public class OracleAttribute : Attribute;
        public class Candidate;
        public class Surrogate { public static double Guess() => 1; }
        public interface ISearch { Task<Candidate> EvaluateAsync(ReadOnlySpan<double> point); double Temperature { get; } }
        public interface IOptimizer { Task RunAsync(ISearch search); }
        """;

    [TestCase("not an assembly")]
    [TestCase("")]
    public void A_file_that_is_not_an_assembly(string content)
    {
        Drop("Broken.dll", content);
        Assert.That(Failure(), Does.StartWith("it is not a .NET assembly; remove it"));
    }

    [Test]
    public void A_copy_that_was_cut_short()
    {
        Drop("Broken.dll", SoundPlugin[..(SoundPlugin.Length / 3)]);
        Assert.That(Failure(), Does.StartWith("it is not a .NET assembly"));
    }

    [Test]
    public void A_reference_assembly()
    {
        Drop("Own.dll", ReferenceAssembly("Own", Optimizer("own")));
        Assert.That(Failure(), Does.Contain("reference assembly").And.Contain("copy the DLL from the build's output"));
    }

    [Test]
    public void No_exports()
    {
        Drop("Own.dll",
            Plugin("Own", "public class Forgot : Mizan.IOptimizer { public Task RunAsync(Mizan.ISearch search) => Task.CompletedTask; }"));
        Assert.That(Failure(), Does.StartWith("it exports no plugin; mark a class with an attribute"));
    }

    [Test]
    public void A_project_in_place_of_its_build()
    {
        Drop("Probe/Probe.cs", Optimizer("probe"));
        Assert.That(PluginCatalog.Load(Path.Combine(Folder, "Probe")).Failures.Single().Reason, Does.Contain("build it"));
    }

    [Test]
    public void A_missing_dependency_shows_before_its_first_use()
    {
        Drop("Own.dll", Plugin("Own", Optimizer("own", "Numbers.Version()"), IsolationTests.Versioned("Numbers", 1)));
        Assert.That(Failure(),
            Does.EndWith("it needs the assembly Numbers, which is missing; put the plugin in a folder of its own with its dependencies"));
    }

    [Test]
    public void A_missing_dependency_of_a_dependency()
    {
        byte[] middle = Library("Middle", "public static class Middle { public static int Get() => Numbers.Version(); }",
            IsolationTests.Versioned("Numbers", 1));
        Drop("Own/Middle.dll", middle);
        Drop("Own/Own.dll", Plugin("Own", Optimizer("own", "Middle.Get()"), middle));
        Assert.That(Failure(), Does.Contain("it needs the assembly Numbers, which is missing"));
    }

    [Test]
    public void The_hosts_other_version_does_not_stand_in_for_a_missing_dependency([Values(5, 99)] int version)
    {
        Drop("Own.dll", Plugin("Own", Optimizer("own", "Numbers.Version()"), IsolationTests.Versioned("YamlDotNet", version)));
        Assert.That(Failure(), Does.Contain("it needs the assembly YamlDotNet").And.Contain("which is missing"));
    }

    [Test]
    public void A_damaged_dependency()
    {
        Drop("Own/Numbers.dll", "damaged");
        Drop("Own/Own.dll", Plugin("Own", Optimizer("own", "Numbers.Version()"), IsolationTests.Versioned("Numbers", 1)));
        Assert.That(Failure(), Does.Contain("its dependency Numbers.dll is damaged").And.Contain("copy it again"));
    }

    [Test]
    public void A_damaged_dependency_list()
    {
        Drop("Own/Own.deps.json", "{ cut");
        Drop("Own/Own.dll", Plugin("Own", Optimizer("own")));
        Assert.That(Failure(), Does.Contain("Own.deps.json is damaged; copy it again"));
    }

    [TestCase("1.0.0.0", "", "search.Temperature", "it uses ISearch.get_Temperature, which this host's Mizan.Contracts")]
    [TestCase("1.0.0.0", "", "Mizan.Surrogate.Guess()", "it uses Surrogate, which this host's Mizan.Contracts")]
    [TestCase("1.0.0.0", "1.999.0", "3", "built against Mizan.Contracts 1.999, newer than this host's")]
    [TestCase("2.0.0.0", "", "3", "built against Mizan.Contracts 2.0, newer than this host's")]
    public void Newer_contracts(string assemblyVersion, string release, string coordinate, string cause)
    {
        byte[] contracts = Library("Mizan.Contracts", $"""[assembly: AssemblyVersion("{assemblyVersion}")] {LaterContracts}""");
        Drop("Own/Mizan.Contracts.dll", contracts);
        Drop("Own/Own.dll",
            Library("Own", $"""[assembly: AssemblyMetadata("Mizan.Contracts", "{release}")] {Optimizer("own", coordinate)}""", contracts));
        Assert.That(Failure(), Does.Contain(cause).And.EndWith("update Mizan, or rebuild the plugin against this version"));
    }

    [Test]
    public void A_kind_of_plugin_from_newer_contracts()
    {
        byte[] contracts = Library("Mizan.Contracts", $"""[assembly: AssemblyVersion("1.0.0.0")] {LaterContracts}""");
        Drop("Own.dll",
            Library("Own", """[assembly: AssemblyMetadata("Mizan.Contracts", "1.999.0")] [Mizan.Oracle] public class Own;""", contracts));
        Assert.That(Failure(), Does.Contain("update Mizan"));
    }

    [TestCase("public ownSearch() => throw new InvalidOperationException(\"no licence\");")]
    [TestCase("static ownSearch() => throw new InvalidOperationException(\"no licence\");")]
    public void A_constructor_that_throws(string constructor)
    {
        Drop("Own.dll", Plugin("Own", Optimizer("own", members: constructor)));
        Assert.That(Failure(), Does.Contain("its constructor threw InvalidOperationException: no licence; do such work once it runs"));
    }

    [TestCase("class Bad", "", "must implement IOptimizer")]
    [TestCase("abstract class Bad : Mizan.IOptimizer", "", "must not be abstract")]
    [TestCase("class Bad : Mizan.IOptimizer", "public Bad(int size) { }", "needs a public constructor without parameters")]
    public void A_class_that_cannot_be_a_plugin_spares_the_others_in_its_assembly(string declaration, string members, string advice)
    {
        Drop("Own.dll", Plugin("Own", $$"""
            [Mizan.Optimizer("bad", "Cannot be made")]
            public {{declaration}} { {{members}} public Task RunAsync(Mizan.ISearch search) => Task.CompletedTask; }
            {{Optimizer("own")}}
            """));
        Assert.That(Failure(), Does.Contain($"its class Bad {advice}"));
        Assert.That(Proposal(PluginCatalog.Load(Folder), "own"), Is.EqualTo(3));
    }

    [Test]
    public void Two_files_with_one_name()
    {
        string first = Drop("First.dll", Plugin("First", Optimizer("twin"))),
            second = Drop("Second.dll", Plugin("Second", Optimizer("twin")));
        Assert.That(Failure(), Is.EqualTo($"optimizer 'twin' is exported by {first} and by {second}; rename or remove one"));
    }

    [Test]
    public void Two_classes_with_one_name()
    {
        Drop("Own.dll", Plugin("Own", $"namespace A {{ {Optimizer("twin")} }} namespace B {{ {Optimizer("twin")} }}"));
        Assert.That(Failure(), Does.EndWith("rename or remove one"));
    }

    [Test]
    public void A_folder_that_does_not_exist() =>
        Assert.That(Studies.Refusal(() => PluginCatalog.Load("no-such-folder")), Is.EqualTo("there is no plugin folder 'no-such-folder'"));
}
