using System.Text.Json.Nodes;
using Mizan.Testing;

namespace Mizan.Optimizers.Tests;

public sealed class OptimizerCheckTests
{
    private static readonly string[] Biased = ["hho", "woa", "sca", "gwo", "eo", "jso", "grid-search"];

    [TestCaseSource(typeof(Recorded), nameof(Recorded.Optimizers))]
    public async Task A_built_in_optimizer_keeps_the_contract_and_is_flagged_only_if_biased(string name)
    {
        var report = await PluginCheck.RunAsync(Studies.Plugins, name);
        report.ThrowIfFailed();
        Assert.That(Of(report, "centre-bias").Verdict, Is.EqualTo(Biased.Contains(name) ? Verdict.Warn : Verdict.Pass), report.ToString);
        Assert.That(Of(report, "beats-random").Verdict, Is.EqualTo(name == "random-search" ? Verdict.Warn : Verdict.Pass), report.ToString);
    }

    [Test]
    public async Task A_sound_class_passes_every_check_with_no_other_plugin_present()
    {
        var report = await PluginCheck.RunAsync<FaultyOptimizer>();
        Assert.That(report.Checks.Select(check => check.Verdict).ToList(),
            Has.Count.EqualTo(10).And.All.EqualTo(Verdict.Pass), report.ToString);
    }

    [TestCase(OptimizerFault.ProposesNaN, "box", "proposed NaN")]
    [TestCase(OptimizerFault.ProposesTooFew, "box", "3 coordinates for 4 variables")]
    [TestCase(OptimizerFault.DrawsItsOwnNumbers, "repeatable", "search.Random")]
    [TestCase(OptimizerFault.SharesItsBest, "isolated", "static")]
    [TestCase(OptimizerFault.NeedsEvaluationBudget, "budgets", "iterations")]
    [TestCase(OptimizerFault.RefusesWholeNumbers, "whole-numbers", "NotSupportedException")]
    [TestCase(OptimizerFault.NeedsAFeasiblePoint, "constraints", "no feasible point")]
    [TestCase(OptimizerFault.NeedsTwoVariables, "one-variable", "on one variable")]
    [TestCase(OptimizerFault.DividesByTheRange, "one-variable", "min equals its max")]
    [TestCase(OptimizerFault.TakesRootsOfCosts, "odd-costs", "negative costs")]
    public async Task A_breach_fails_its_check(OptimizerFault fault, string check, string cause)
    {
        var report = await PluginCheck.RunAsync<FaultyOptimizer>($"{{ fault: {fault} }}");
        Assert.That(Of(report, check).Verdict, Is.EqualTo(Verdict.Fail), report.ToString);
        Assert.That(Of(report, check).Detail, Does.Contain(cause));
        Assert.That(report.ThrowIfFailed, Throws.TypeOf<PluginException>().With.Message.Contains(cause));
    }

    [TestCase(OptimizerFault.IgnoresTheBox, "box")]
    [TestCase(OptimizerFault.IgnoresTheSeed, "repeatable")]
    [TestCase(OptimizerFault.StopsEarly, "budgets")]
    [TestCase(OptimizerFault.IgnoresConstraints, "constraints")]
    [TestCase(OptimizerFault.NeverLearns, "beats-random")]
    [TestCase(OptimizerFault.ShrinksTowardsZero, "centre-bias")]
    public async Task A_weakness_only_warns(OptimizerFault fault, string check)
    {
        var report = await PluginCheck.RunAsync<FaultyOptimizer>($"{{ fault: {fault} }}");
        Assert.That((report.Passed, Of(report, check).Verdict), Is.EqualTo((true, Verdict.Warn)), report.ToString);
    }

    [Test]
    public void The_command_prints_JSON_and_takes_a_warning_for_success()
    {
        var finished = Cli.Run("check-plugin", "woa", "--set", "population=20", "--json");
        var report = JsonNode.Parse(finished.Output);
        var bias = report?["checks"]?.AsArray().Single(check => (string?)check?["name"] == "centre-bias");
        Assert.That((finished.ExitCode, (bool?)report?["passed"], (string?)bias?["verdict"]), Is.EqualTo((0, true, "warn")));
        Assert.That((double?)bias?["value"], Is.GreaterThan(10));
    }

    [Test]
    public void The_command_exits_with_1_when_a_dropped_in_plugin_breaks_the_contract()
    {
        using var folder = new Scratch();
        Type[] needed = [typeof(FaultyOptimizer), typeof(Assert), typeof(Scratch), typeof(CsCheck.Gen)];
        foreach (string file in needed.Select(type => type.Assembly.Location))
            File.Copy(file, folder[Path.GetFileName(file)]);
        var finished = Cli.Run("check-plugin", "faulty", "--plugins", folder.Folder, "--set", "fault=proposes-nan");
        Assert.That(finished.ExitCode, Is.EqualTo(1), finished.ToString);
        Assert.That(finished.Output, Does.Contain("proposed NaN").And.Contain("breaks the contract"));
    }

    [TestCase("dee", null, "did you mean 'de'")]
    [TestCase("test-function", null, "no checks for topology")]
    [TestCase("de", "{ population: 2 }", "at least 4")]
    public void A_wrong_name_or_option_is_bad_input(string name, string? options, string cause) => Assert.That(
        Studies.Refusal(() => PluginCheck.RunAsync(Studies.Plugins, name, options).GetAwaiter().GetResult()), Does.Contain(cause));

    private static CheckResult Of(CheckReport report, string name) => report.Checks.Single(check => check.Name == name);
}
