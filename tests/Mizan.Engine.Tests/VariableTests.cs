using CsCheck;

namespace Mizan.Engine.Tests;

public class VariableTests
{
    [Test]
    public void A_value_goes_to_the_nearest_choice_and_up_from_halfway() =>
        Gen.Select(Gen.Int[0, 40].Array[1, 12], Gen.Int[-4, 84]).ForAll(500, drawn =>
        {
            double[] choices = [.. drawn.Item1.Distinct().Order().Select(choice => (double)choice)];
            double value = drawn.Item2 / 2.0;
            var variable = new Variable("x", choices[0], choices[^1]) { Choices = choices };
            Assert.That(variable.Snap(value), Is.EqualTo(choices.OrderDescending().MinBy(choice => Math.Abs(choice - value))));
        });
}
