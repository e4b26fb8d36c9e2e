using Mizan.Testing;

namespace Mizan.Optimizers.Tests;

public sealed class SystemCheckTests
{
    private static readonly PluginCatalog Plugins = Studies.Plugins.With<FaultyStore>().With<FaultyRule>();

    /// <summary>What has no default, and is not a size.</summary>
    private static readonly Dictionary<string, string> Options = new()
    {
        ["generator"] = "{ fuel_price: 1 }",
        ["grid"] = "{ buy_price: 0.1 }",
        ["wind-turbine"] = "{ hub_height_m: 30, cut_in_m_s: 3, rated_m_s: 12 }",
    };

    private static IEnumerable<string> Sound =>
        Plugins.Plugins.Where(each => each.Kind is "component" or "dispatch").Select(each => each.Name);

    [TestCaseSource(nameof(Sound))]
    public async Task A_sound_component_or_rule_passes_every_check(string name)
    {
        var report = await PluginCheck.RunAsync(Plugins, name, Options.GetValueOrDefault(name));
        Assert.That(report.Checks.Select(check => check.Verdict).ToList(),
            Has.Count.EqualTo(3).And.All.EqualTo(Verdict.Pass), report.ToString);
    }

    [TestCase("faulty-store", EquipmentFault.DividesByItsSize, "limits", "also at size zero")]
    [TestCase("faulty-store", EquipmentFault.ForgetsTheStepLength, "balance", "energy from nowhere")]
    [TestCase("faulty-store", EquipmentFault.NeverEmpties, "balance", "energy from nowhere")]
    [TestCase("faulty-store", EquipmentFault.ReadsOneLane, "lanes", "among other designs")]
    [TestCase("faulty-rule", EquipmentFault.OrdersNaN, "limits", "rule 'faulty-rule' gave NaN")]
    [TestCase("faulty-rule", EquipmentFault.Throws, "limits", "Out of order")]
    [TestCase("faulty-rule", EquipmentFault.ReadsOneLane, "lanes", "among other designs")]
    public async Task A_fault_fails_its_own_check(string name, EquipmentFault fault, string check, string cause)
    {
        var report = await PluginCheck.RunAsync(Plugins, name, $"{{ fault: {fault} }}");
        var failed = report.Checks.Where(each => each.Verdict == Verdict.Fail).ToList();
        Assert.That(failed.Select(each => each.Name), Is.EqualTo(new[] { check }), report.ToString);
        Assert.That(failed[0].Detail, Does.Contain(cause));
    }

    [Test]
    public void An_option_without_a_default_is_asked_for() => Assert.That(
        Studies.Refusal(() => PluginCheck.RunAsync(Plugins, "generator").GetAwaiter().GetResult()),
        Does.Contain("'fuel_price' is missing"));

    [Test]
    public void Without_the_built_in_plugins_it_says_what_it_needs() => Assert.That(
        Studies.Refusal(() => PluginCheck.RunAsync<FaultyStore>().GetAwaiter().GetResult()), Does.Contain("built-in plugins"));
}
