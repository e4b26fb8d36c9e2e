namespace Mizan.Optimizers.Tests;

public sealed class SeededRandomTests
{
    /// <summary>
    /// Seed 0 gives the well-known outputs of xoshiro256** when SplitMix64 fills its state from 0. The others are from a separate
    /// implementation, which gives the generator's reference outputs 11520, 0, 1509978240 from the state 1, 2, 3, 4.
    /// </summary>
    [TestCase(0, 0, 0x99EC5F36CB75F2B4UL, 0xBF6E1F784956452AUL, 0x1A5F849D4933E6E0UL)]
    [TestCase(1, 1, 0x7801FFA85C6ECC24UL, 0x0858358F00DD267EUL, 0x867DF49580968B98UL)]
    [TestCase(-5, 123456789, 0x35F3296695E81CC0UL, 0x8C56FEDEA09CDB54UL, 0x916A3A3F1E429027UL)]
    public void Uniform_numbers_are_the_top_53_bits_of_xoshiro256(long seed, long stream, ulong first, ulong second, ulong third)
    {
        var random = new SeededRandom(seed, stream);
        foreach (ulong bits in new[] { first, second, third }) Assert.That(random.Uniform(), Is.EqualTo(Math.ScaleB(bits >> 11, -53)));
    }

    [Test]
    public void Indices_and_normal_numbers_are_fixed_too()
    {
        var random = new SeededRandom(1, 1);
        Assert.That(Enumerable.Range(0, 5).Select(_ => random.Index(1000)).ToList(), Is.EqualTo(new[] { 468, 32, 525, 495, 192 }));
        Assert.That(
            Enumerable.Range(0, 3).Select(_ => random.Normal()).ToList(),
            Is.EqualTo(new[] { 0.8720139790197989, 1.0997155706234636, 0.4336232733054511 }).Within(1e-15));
    }
}
