namespace Mizan.Resources.Tests;

internal sealed class SunPositionTests
{
    [Test]
    public void It_agrees_with_the_worked_example_of_the_NREL_algorithm()
    {
        // Reda and Andreas: Golden, 17 October 2003 at 12:30:30, UTC−7. Their zenith of 50.1116° has 0.0163° of refraction in it.
        var sun = SunPosition.At(new(2003, 10, 17, 19, 30, 30), 39.742476, -105.1786);
        Assert.That(double.RadiansToDegrees(Math.Acos(sun.Up)), Is.EqualTo(50.1279).Within(0.01));
        Assert.That(double.RadiansToDegrees(Math.Atan2(sun.East, sun.North)) + 360, Is.EqualTo(194.3402).Within(0.02));
        Assert.That(sun.ExtraterrestrialWM2, Is.EqualTo(1366.1 / (0.996542 * 0.996542)).Within(0.5));
    }

    [TestCase(90, 23.44)]
    [TestCase(0, 66.56)]
    [TestCase(-33, 33.56)]
    public void At_the_June_solstice_the_sun_is_over_the_northern_tropic(double latitude, double elevation)
    {
        var sun = SunPosition.At(new(2020, 6, 21, 12, 2, 0), latitude, 0);
        Assert.That(double.RadiansToDegrees(Math.Asin(sun.Up)), Is.EqualTo(elevation).Within(0.02));
        Assert.That(sun.North > 0, Is.EqualTo(latitude < 23.44));
    }
}
