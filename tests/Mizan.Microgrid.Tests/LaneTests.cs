using CsCheck;

namespace Mizan.Microgrid.Tests;

public class LaneTests
{
    [Test]
    public void Each_lane_gets_the_bits_of_the_scalar_operation()
    {
        var lanes = Gen.OneOf(Gen.Double[-1e6, 1e6], Gen.Int[1, 3].Select(whole => (double)whole)).Array[Lanes.Count];
        Gen.Select(lanes, lanes, lanes).ForAll(200, drawn =>
        {
            var (x, y, z) = drawn;
            Lanes a = new(x), b = new(y), c = new(z);
            Expect((a + b) * c / (a - b + 0.5), i => (x[i] + y[i]) * z[i] / (x[i] - y[i] + 0.5));
            Expect(Lanes.MultiplyAdd(a, b, -(a * b)), i => Math.FusedMultiplyAdd(x[i], y[i], -(x[i] * y[i])));
            Expect(Lanes.Ceiling(Lanes.Sqrt(Lanes.Abs(a))), i => Math.Ceiling(Math.Sqrt(Math.Abs(x[i]))));
            Expect(Lanes.Clamp(a, b, c), i => Math.Min(z[i], Math.Max(y[i], x[i])));
            Expect(Lanes.Max(a, b) - Lanes.Min(a, c), i => Math.Max(x[i], y[i]) - Math.Min(x[i], z[i]));
            Expect(Lanes.Select((a < b) | (a >= c), b, c), i => x[i] < y[i] || x[i] >= z[i] ? y[i] : z[i]);
            Expect(Lanes.Select((a > b) & !(a <= c), b), i => x[i] > y[i] && x[i] > z[i] ? y[i] : 0);
            Assert.That(Lanes.Equal(a, b).Any, Is.EqualTo(x.Zip(y).Any(pair => pair.First == pair.Second)));
        });
    }

    private static void Expect(Lanes actual, Func<int, double> expected)
    {
        double[] values = new double[Lanes.Count];
        actual.CopyTo(values);
        Assert.That(values, Is.EqualTo(Enumerable.Range(0, Lanes.Count).Select(expected)));
    }
}
