namespace Mizan.Data;

internal enum DateShape : byte
{
    None,

    /// <summary>The numbers are the year (or −1), the month and the day.</summary>
    Known,

    /// <summary>The numbers are as written; the third is −1 where there is no year.</summary>
    Open,
}

/// <summary>A date, a time of day or both, as written. The order within 01/02/2024 is left open: only the whole column can tell.</summary>
/// <param name="Shape">What the three numbers are.</param>
/// <param name="A">The date's first number.</param>
/// <param name="B">Its second.</param>
/// <param name="C">Its third.</param>
/// <param name="Seconds">The time of day, up to 24:00; −1 where there is none.</param>
internal readonly record struct StampText(DateShape Shape, short A, short B, short C, int Seconds)
{
    /// <summary>The offset from UTC that follows the time, in minutes.</summary>
    public short? OffsetMinutes { get; init; }

    /// <summary>Whether the interval's end follows, as in 00:00 - 00:15.</summary>
    public bool IsRange { get; init; }

    public static bool TryParse(ReadOnlySpan<char> text, out StampText stamp)
    {
        stamp = default;
        return text.Length is > 2 and < 80 && new StampScanner(text).TryRead(out stamp);
    }
}
