namespace Mizan.Topologies;

/// <summary>The months of a year of 365 days, from 0.</summary>
internal static class Months
{
    public const int Count = 12;
    public const int DaysAYear = 365;

    public static IReadOnlyList<string> Names { get; } =
        ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

    public static int Days(int month) => DateTime.DaysInMonth(2001, month + 1);

    public static T[] Each<T>(Func<int, T> value) => [.. Enumerable.Range(0, Count).Select(value)];

    /// <summary>A month's part of a year of equal steps.</summary>
    public static double[] Slice(ReadOnlyMemory<double> year, int month)
    {
        int perDay = year.Length / DaysAYear;
        return year.Slice(Enumerable.Range(0, month).Sum(Days) * perDay, Days(month) * perDay).ToArray();
    }
}
