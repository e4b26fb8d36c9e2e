using System.Text;

namespace Mizan.Engine.Tests;

internal sealed class ManifestErrorTests
{
    private static string RefusalOf(string yaml) =>
        Studies.Refusal(() => Study.Load(Manifest.FromText(yaml, origin: "study.yaml"), Toys.Catalog));

    [TestCase("  y: { min: -5, max: 5 }", "  shaer: 5%", "study.yaml:5:3: system: unknown key 'shaer'; did you mean 'share'?")]
    [TestCase("type: bowl", "type: bwol", "study.yaml:3:9: system: there is no topology 'bwol'; did you mean 'bowl'?")]
    [TestCase("type: bowl", "type: sampler", "another kind (optimizer)")]
    [TestCase("  type: bowl\n", "", "study.yaml:3:3: system: 'type' is missing; choose from bowl")]
    [TestCase("[sampler]", "[sampelr]", "study.yaml:7:14: optimizers[0]: there is no optimizer 'sampelr'; did you mean 'sampler'?")]
    [TestCase("[sampler]", "[sampler, sampler]", "two optimizers are called 'sampler'")]
    [TestCase("[sampler]", "[{ type: sampler, lable: a }]", "did you mean 'label'?")]
    [TestCase("[sampler]", "[{ type: sampler, population: 0 }]", "population: must be at least 1, not 0")]
    [TestCase("[sampler]", "[{ type: sampler, population: 2.5 }]", "'2.5' is not a whole number")]
    [TestCase("  x: { min: -5, max: 5 }\n", "", "study.yaml:3:3: system: 'x' is missing")]
    [TestCase("x: { min: -5, max: 5 }", "x: { min: 5, max: -5 }", "study.yaml:4:6: system.x: min (5) is above max (-5)")]
    [TestCase("x: { min: -5, max: 5 }", "x: { min: -5 }", "a range needs both min and max")]
    [TestCase("x: { min: -5, max: 5 }", "x: { min: -5, mxa: 5 }", "did you mean 'max'?")]
    [TestCase("x: { min: -5, max: 5 }", "x: { min:0, max: 5 }", "put a space after the colon")]
    [TestCase("x: { min: -5, max: 5 }", "x: { min: 0, max: 5, step: 0 }", "a step must be above 0")]
    [TestCase("x: { min: -5, max: 5 }", "x: [0, 5]", "a range such as { min: 0, max: 100 }")]
    [TestCase("x: { min: -5, max: 5 }", "x: .nan", "study.yaml:4:6: system.x: expected a finite number, not '.nan'")]
    [TestCase("x: { min: -5, max: 5 }", "x: 1e999", "expected a finite number")]
    [TestCase("x: { min: -5, max: 5 }", "x:", "expected a finite number, not nothing")]
    [TestCase("x: { min: -5, max: 5 }", "x: 1,5", "not a decimal comma")]
    [TestCase("x: { min: -5, max: 5 }", "x: { min: 0, max: 2,5 }", "study.yaml:4:23: the comma before 5 ends the value")]
    [TestCase("y: { min: -5, max: 5 }", "share: 7", "study.yaml:5:10: system.share: 7 is too large for a fraction; write 7% or 0.07")]
    [TestCase("y: { min: -5, max: 5 }", "share: 120%", "must be at most 1")]
    [TestCase("y: { min: -5, max: 5 }", "lift: { min: -1, max: 3 }", "must be at least 0, not -1")]
    [TestCase("y: { min: -5, max: 5 }", "x: 3", "study.yaml:5:3: 'x' is given twice")]
    [TestCase("y: { min: -5, max: 5 }", "file: load.csv", "may read none from disk")]
    [TestCase("y: { min: -5, max: 5 }", "file: \"C:\\data\\load.csv\"", "single quotes")]
    [TestCase("  y:", "\ty:", "study.yaml:5:1: a tab indents")]
    [TestCase("runs: 3", "sweep: { system.x: [1,5, 2,5] }", "decimal comma")]
    [TestCase("minimize: value", "minimize: valeu", "study.yaml:6:11: minimize: there is no metric 'valeu'; did you mean 'value'?")]
    [TestCase("minimize: value", "minimize: [value, value]", "an objective twice")]
    [TestCase("minimize: value", "minimise: value", "did you mean 'minimize'?")]
    [TestCase("runs: 3", "subject_to: [part <= 5]", "study.yaml:9:14: subject_to: 5 is too large for a fraction")]
    [TestCase("runs: 3", "subject_to: [sum <= 5%]", "sum is in kW")]
    [TestCase("runs: 3", "subject_to: [sum 5]", "is not a limit")]
    [TestCase("runs: 3", "subject_to: [sum <= 0,5]", "decimal comma")]
    [TestCase("runs: 3", "constraint_handling: penalyt", "did you mean 'penalty'?")]
    [TestCase("runs: 3", "runs: 1000001", "must be at most 1000000")]
    [TestCase("runs: 3", "runs: 600000\nsweep: { system.lift: [0, 1] }", "at most 1,000,000 runs")]
    [TestCase("runs: 3", "sweep: { system.lfit: [0, 1] }", "did you mean 'lift'?")]
    [TestCase("runs: 3", "sweep: { system.lift: 1 }", "needs a list of values")]
    [TestCase("runs: 3", "sensitivity: { system.lift: [-1] }", "study.yaml:9:30: system.lift: must be at least 0")]
    [TestCase("runs: 3", "sensitivity: { system.lift: [{ min: 0, max: 2 }] }", "makes lift a variable")]
    [TestCase("runs: 3", "baseline: { set: { system.x: 1 } }", "y is a range")]
    [TestCase("runs: 3", "---\nruns: 3", "a second YAML document")]
    [TestCase("evaluations: 200", "evaluations: 200, iterations: 5", "either evaluations or iterations")]
    [TestCase("evaluations: 200 }", "evaluations: 200", "not valid YAML")]
    [TestCase("x: { min: -5, max: 5 }", "x: 10 kW", "with no unit or currency")]
    [TestCase("x: { min: -5, max: 5 }", "x: $900", "with no unit or currency")]
    [TestCase("x: { min: -5, max: 5 }", "x: 0-400", "a range such as { min: 0, max: 100 }, not '0-400'")]
    [TestCase("y: { min: -5, max: 5 }", "throws_above: 2%", "'2%' is a percentage; give the amount itself")]
    [TestCase("type: bowl", "type:bowl", "study.yaml:3:3: this is not valid YAML: write a colon and a space after the key")]
    [TestCase("type: bowl", "type = bowl", "as in 'type: ...'")]
    [TestCase("  x:", "   x:", "indented by 3 spaces, and line 3 by 2")]
    [TestCase("  y:", " y:", "study.yaml:5:2: this is not valid YAML: this line is indented by 1")]
    [TestCase("minimize", "  minimize", "it belongs at the top level")]
    [TestCase("runs: 3", "name: Clinic: phase 2", "put the text in quotes")]
    [TestCase("runs: 3", "subject_to: [{ part: 5% }]", "the colon after 'part' makes a map")]
    [TestCase("{ evaluations: 200 }", "10k", "expected a number, or a map")]
    [TestCase("format: 1", "```yaml\nformat: 1", "remove the lines of backticks")]
    [TestCase("format: 1", "format: 2", "study.yaml:1:9: format: must be 1 in this version")]
    public void A_fault_is_refused_with_its_place_and_cause(string right, string wrong, string message) =>
        Assert.That(RefusalOf(Toys.Bowl.Replace(right, wrong)), Does.Contain(message));

    [Test]
    public void All_faults_come_at_once_in_the_order_of_their_lines()
    {
        string said = RefusalOf(
            Toys.Bowl.Replace("runs: 3", "runs: none").Replace("max: 5 }\n  y", "max: -9 }\n  y").Replace("[sampler]", "[nobody]"));
        Assert.That(said.Split('\n').Select(line => line.Split(':')[1]), Is.EqualTo(new[] { "4", "7", "9" }));
    }

    [TestCase("disel.fuel_price=2", "did you mean 'diesel'?")]
    [TestCase("fuel_price=2", "did you mean 'diesel.fuel_price'?")]
    [TestCase("pv.cost.om_per_year=2%", "is a percentage")]
    [TestCase("economics=null", "costs need a line such as 'economics:")]
    [TestCase("site.load=~/no such load.csv", "no such load.csv'")]
    public void A_setting_that_misses_says_what_was_meant(string setting, string message) =>
        Assert.That(Studies.Refusal(() => Studies.LoadFile("examples/village.yaml", setting)), Does.Contain(message).And.Not.Contain("~/"));

    [Test]
    public void A_limit_of_1_on_a_fraction_is_warned_of() =>
        Assert.That(Toys.Load("subject_to=[part <= 1]").Warnings, Has.One.Contains("allows 100%"));

    [TestCase("pareto: { size: 5 }", "pareto is given, but")]
    [TestCase("site: { step_minutes: 15 }", "site.step_minutes is given, but")]
    public void A_key_that_changes_nothing_is_noted(string line, string note) =>
        Assert.That(Study.Load(Manifest.FromText($"{Toys.Bowl}\n{line}"), Toys.Catalog).Notes, Has.One.Contains(note));

    [Test]
    public void No_break_spaces_from_a_web_page_are_spaces() =>
        Assert.That(Study.Load(Manifest.FromText(Toys.Bowl.Replace(' ', '\u00A0').Replace("\u00A0}", "}")), Toys.Catalog).Variables,
            Has.Count.EqualTo(2));

    [Test]
    public void Deep_nesting_is_refused() => Assert.That(RefusalOf("a: " + new string('[', 50_000)), Does.Contain("at most 32 levels"));

    [Test]
    public void Depth_reached_through_aliases_is_refused()
    {
        string chain = "a0: &a0 [x]\n" + string.Concat(Enumerable.Range(0, 40).Select(i => $"a{i + 1}: &a{i + 1} [*a{i}]\n"));
        Assert.That(RefusalOf(chain), Does.Contain("at most 32 levels"));
    }

    [Test]
    public void Aliases_count_as_though_written_out()
    {
        string bomb = "a0: &a0 [x, x]\n"
            + string.Concat(
                Enumerable.Range(0, 12).Select(i => $"a{i + 1}: &a{i + 1} [{string.Join(", ", Enumerable.Repeat($"*a{i}", 9))}]\n"));
        Assert.That(RefusalOf(bomb), Does.Contain("at most 100,000 values"));
    }

    [Test]
    public void An_alias_to_itself_is_refused() => Assert.That(RefusalOf("a: &a [*a]"), Does.Contain("no anchor &a"));

    [Test]
    public void A_manifest_over_a_megabyte_is_refused()
    {
        using var scratch = new Scratch();
        string path = scratch.Write("big.yaml", Toys.Bowl + "\n#" + new string('x', 1 << 20));
        Assert.That(Studies.Refusal(() => Manifest.FromFile(path)), Does.Contain("over the limit of 1 MB"));
    }

    [Test]
    public void A_missing_file_gets_its_nearest_neighbour()
    {
        using var scratch = new Scratch();
        scratch.Write("Load.csv", "1");
        var manifest = Manifest.FromText(Toys.Bowl, scratch.Folder).Set("system.file", "laod.csv");
        Assert.That(Studies.Refusal(() => Study.Load(manifest, Toys.Catalog)),
            Does.StartWith("the setting of system.file: there").And.EndWith("did you mean 'Load.csv'?"));
    }

    [Test]
    public void Garbled_manifests_get_a_message_or_load()
    {
        const string Marks = "[]{}:,&*!|>'\"#%-?\t\n\\\0 1x";
        var random = new SeededRandom(11);
        int refused = 0;
        for (int trial = 0; trial < 3000; trial++)
        {
            var text = new StringBuilder(Toys.Bowl);
            for (int edit = random.Index(4); edit >= 0; edit--) text[random.Index(text.Length)] = Marks[random.Index(Marks.Length)];
            if (trial % 5 == 0) text.Length = random.Index(text.Length);
            try
            {
                Study.Load(Manifest.FromText(text.ToString()), Toys.Catalog);
            }
            catch (BadInputException error)
            {
                Assert.That(error.Diagnostics, Is.Not.Empty.And.All.Matches<Diagnostic>(fault => fault is { File: "manifest", Line: > 0 }),
                    text.ToString());
                refused++;
            }
        }
        Assert.That(refused, Is.GreaterThan(2000));
    }
}
