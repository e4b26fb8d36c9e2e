namespace Mizan.Reports.Tests;

internal sealed class DigitsTests
{
    [TestCase(20_950_512.3, "$", "20,950,512 $")]
    [TestCase(0.123456, "", "0.1235")]
    [TestCase(9.99996, "kW", "10 kW")]
    [TestCase(0.001, Units.Fraction, "0.1%")]
    [TestCase(-3.14159e-9, "", "-3.142e-9")]
    [TestCase(-0.0, "", "0")]
    [TestCase(double.NaN, "kW", "–")]
    [SetCulture("de-DE")]
    public void Numbers_are_written_for_people(double number, string unit, string expected) =>
        Assert.That(NumberText.Of(number, unit), Is.EqualTo(expected));

    [Test]
    public void A_column_shares_its_decimals_but_shows_nothing_small_as_zero()
    {
        var text = new TableText(new("t", "T", [new("Power", "kW"), new("Count", "kW")], [[123.456, 1], [7, 20], [0.00042, double.NaN]]));

        Assert.That(text.Rows, Is.EqualTo(new string[][] { ["123.5", "1"], ["7.0", "20"], ["0.00042", "–"] }));
    }

    [Test]
    public void A_wide_table_splits_into_parts_that_repeat_its_first_column()
    {
        var text = new TableText(new("t", "T", [new("a"), new("b"), new("c"), new("d")], [["name", 1_000_000, 2_000_000, 3_000_000]]));

        Assert.That(text.Split(4 + 2 + 9 + 2 + 9), Is.EqualTo(new int[][] { [0, 1, 2], [0, 3] }));
    }
}
