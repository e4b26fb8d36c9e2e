namespace Mizan.Optimizers.Tests;

/// <summary>
/// Whole runs against a separate implementation of the published rules that was given the same draws. The sum of all coordinates
/// evaluated shows a slip in anything that single steps miss: selection, memories, archives, schedules and restarts.
/// </summary>
public sealed class WholeRunTests
{
    [TestCase("de", 66, 238.517594008)]
    [TestCase("l-shade", 57, 262.312557973)]
    [TestCase("tfwo", 68, 191.137903918)]
    [TestCase("tfwo, variant: all-centres", 68, 199.941558368)]
    [TestCase("tfwo, variant: printed", 68, 198.500882913)]
    [TestCase("hho", 97, 323.052447396)]
    [TestCase("woa", 60, 188.688241347)]
    [TestCase("sca", 60, 205.322868618)]
    [TestCase("jso", 66, 228.610793870)]
    [TestCase("eo", 60, 176.906731373)]
    [TestCase("gwo", 60, 253.677998187)]
    [TestCase("ffa", 126, 410.841975018)]
    [TestCase("mffa", 66, 130.212108317)]
    [TestCase("pso", 66, 238.573304970)]
    [TestCase("pso, inertia: 1, inertia_decay: 0.99, cognitive: 1.5, social: 2, update: in-turn", 66, 242.628224781)]
    [TestCase("ga", 66, 262.955068321)]
    [TestCase("nsga-ii", 66, 155.381440743)]
    [TestCase("mopso, archive_size: 8", 76, 134.950095589)]
    public async Task Ten_iterations_of_six_agents_agree(string optimizer, int evaluations, double sum)
    {
        var points = await Recorded.Bowl(optimizer).RunAsync($"{optimizer}, population: 6", "iterations: 10");
        Assert.That(points, Has.Count.EqualTo(evaluations));
        Assert.That(points.Sum(point => point.Sum()), Is.EqualTo(sum).Within(1e-7));
    }

    /// <summary>The first run stalls after 57 generations of 4; then come generations of 8; BIPOP goes small after the 101st.</summary>
    [TestCase("ipop", 75, 372, 1100.230583682)]
    [TestCase("bipop", 175, 876, 2506.070484669)]
    public async Task CMA_ES_agrees_through_its_restarts(string rule, int generations, int evaluations, double sum)
    {
        var points = await new Recorded([new("x", -10, 10)], p => Math.Pow(p[0] - 3, 2) + 1)
            .RunAsync($"cma-es, restarts: {rule}", $"iterations: {generations}");
        Assert.That(points, Has.Count.EqualTo(evaluations));
        Assert.That(points.Sum(point => point[0]), Is.EqualTo(sum).Within(1e-6));
    }
}
