namespace Mizan.Data;

/// <summary>Finds the columns that say when each row is.</summary>
internal sealed class TimeColumns
{
    private static readonly string[] Years = ["year", "yr", "yyyy", "jahr", "année", "annee", "año", "ano", "anno"];
    private static readonly string[] Months = ["month", "mo", "mon", "monat", "mois", "mes", "mese"];
    private static readonly string[] Days = ["day", "dy", "dd", "dayofmonth", "tag", "jour", "día", "dia", "giorno"];
    private static readonly string[] YearDays = ["doy", "dayofyear"];
    private static readonly string[] Minutes = ["minute", "minutes", "min", "mn", "minuto"];
    private static readonly string[] Hours =
        ["hour", "hours", "hr", "hh", "h", "he", "hourending", "hourbeginning", "hourofday", "hourofyear", "stunde", "heure", "hora",
            "ora"];

    private static readonly string[] Times =
        ["time", "date", "datetime", "timestamp", "epoch", "unixtime", "timeutc", "dt", "datum", "zeit", "uhrzeit", "fecha", "hhmm"];

    private static readonly string[] Counters =
        ["index", "idx", "id", "no", "nr", "n", "row", "step", "timestep", "period", "settlementperiod", "interval", "unnamed0", "weekday",
            "dayofweek", "week"];

    private readonly SheetTable table;

    public TimeColumns(SheetTable table)
    {
        this.table = table;
        // Of a start and an end, the start is read.
        var stamps = Enumerable.Range(0, table.Kinds.Length).Where(column => table.Kinds[column] == CellKind.Stamp)
            .OrderBy(column => SaysEnd(table.Headings[column])).ToList();
        Date = stamps.FirstOrDefault(column => Shows(column, stamp => stamp.Shape != DateShape.None), -1);
        Clock = stamps.FirstOrDefault(column => Shows(column, stamp => stamp is { Shape: DateShape.None, Seconds: >= 0 }), -1);
        (Year, Month, Day, YearDay, Hour, Minute) = (Named(Years), Named(Months), Named(Days), Named(YearDays), Named(Hours),
            Named(Minutes));
        foreach (int column in table.Where(heading => Times.Contains(heading.Key)).Where(column => table.Kinds[column] == CellKind.Number))
        {
            bool isDate = NumberText.TryParse(table.Cell(0, column), DecimalMark.Point, out double first)
                || NumberText.TryParse(table.Cell(0, column), DecimalMark.Comma, out first);
            if (isDate && first > 20_000 && Date < 0) Date = column;
            else if (Hour < 0 && (Date >= 0 || Day >= 0 || table.Headings[column].Words.Any(Hours.Contains))) Hour = column;
        }
    }

    /// <summary>The column of dates, perhaps with their times, as text or as numbers. Here and below, −1 stands for none.</summary>
    public int Date { get; }

    /// <summary>The column of times such as 13:30.</summary>
    public int Clock { get; }

    public int Year { get; }

    public int Month { get; }

    public int Day { get; }

    public int YearDay { get; }

    public int Hour { get; }

    public int Minute { get; }

    public static bool IsIndex(Heading heading) =>
        Array.Exists([Years, Months, Days, YearDays, Hours, Minutes, Times, Counters], names => names.Contains(heading.Key));

    public static bool IsTime(Heading heading) => Times.Contains(heading.Key);

    public static bool SaysEnd(Heading heading) =>
        heading.Key is "he" or "to" or "bis" || heading.Key.StartsWith("end", StringComparison.Ordinal)
            || heading.Key.EndsWith("ending", StringComparison.Ordinal)
        || heading.Words.Any(word => word is "end" or "ending" or "fin" or "ende");

    public static bool SaysStart(Heading heading) =>
        heading.Key is "from" or "von" || heading.Key.Contains("start", StringComparison.Ordinal)
            || heading.Key.Contains("begin", StringComparison.Ordinal);

    private int Named(string[] names) => table.Where(heading => names.Contains(heading.Key)).FirstOrDefault(
        column => table.Kinds[column] == CellKind.Number
            || (names == Months && CalendarWords.MonthOf(table.Text(0, column).ToLowerInvariant()) > 0), -1);

    private bool Shows(int column, Func<StampText, bool> test) =>
        Enumerable.Range(0, Math.Min(table.Rows, 5)).Any(row => StampText.TryParse(table.Cell(row, column), out var stamp) && test(stamp));
}
