namespace Mizan.Components;

/// <summary>The steps of a year in which a grid is down.</summary>
internal static class Outages
{
    /// <summary>From a series of 1 and 0. Averaging to a longer step leaves shares, of which those below a half count as down.</summary>
    public static bool[] Read(SeriesInput status, string name, IModelBuilder model)
    {
        double[] up = model.Site.Read(status, Channel.Number).ToArray();
        if (Array.FindIndex(up, share => share is not (>= 0 and <= 1)) is >= 0 and int step)
        {
            throw new InputException(status, null, $"it is {up[step]} on {model.Site.Time.StartOf(step):d MMMM 'at' HH:mm}; "
                + "write 1 while the grid is up and 0 while it is down");
        }
        if (up.Count(share => share is > 0 and < 1) is > 0 and int partial)
            model.Note($"'{name}' is up for only a part of {partial:N0} steps; it counts as down in those where that is less than half.");
        bool[] down = Array.ConvertAll(up, share => share < 0.5);
        if (down.AsSpan().Count(true) > 0.8 * down.Length)
            model.Warn($"By its status, '{name}' is down for most of the year. In that series 1 means up and 0 means down.");
        return down;
    }

    /// <summary>
    /// A year with exactly the share of steps down, to the nearest step. The time down and the time up are each cut at random
    /// into as many spells as give the mean length, which makes the lengths nearly geometric, as in a two-state Markov chain.
    /// The spells alternate around the year from a random start, so that every step is as likely to be down.
    /// </summary>
    public static bool[] Draw(TimeGrid time, double availability, double meanHours, SeededRandom random)
    {
        bool[] down = new bool[time.Steps];
        int downSteps = (int)Math.Round((1 - availability) * time.Steps), upSteps = time.Steps - downSteps;
        if (downSteps == 0 || upSteps == 0)
        {
            Array.Fill(down, upSteps == 0);
            return down;
        }

        int spells = (int)Math.Clamp(Math.Round(downSteps * time.StepHours / meanHours), 1, Math.Min(downSteps, upSteps));
        int step = random.Index(time.Steps);
        foreach (var (outage, supply) in Cut(downSteps, spells, random).Zip(Cut(upSteps, spells, random)))
        {
            for (int i = 0; i < outage; i++) down[(step + i) % time.Steps] = true;
            step += outage + supply;
        }
        return down;
    }

    /// <summary>The mean length of a year's outages; zero if it has none.</summary>
    public static double MeanHours(bool[] down, TimeGrid time)
    {
        int spells = down.Where((isDown, step) => isDown && !down[(step + 1) % down.Length]).Count();
        return down.AsSpan().Count(true) * time.StepHours / Math.Max(1, spells);
    }

    /// <summary>Lengths of at least 1 that add up to the total; every such list is equally likely.</summary>
    private static int[] Cut(int total, int parts, SeededRandom random)
    {
        int[] lengths = new int[parts];
        for (int done = 1, part = 0; done <= total; done++)
        {
            lengths[part]++;
            int placesLeft = total - done, cutsLeft = parts - 1 - part;
            if (cutsLeft > 0 && random.Index(placesLeft) < cutsLeft) part++;
        }
        return lengths;
    }
}
