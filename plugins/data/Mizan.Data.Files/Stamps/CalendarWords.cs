namespace Mizan.Data;

/// <summary>The words within stamps, in lower case.</summary>
internal static class CalendarWords
{
    /// <summary>In English, German, French, Spanish, Italian, Portuguese and Dutch.</summary>
    private static readonly string[][] Months =
    [
        ["january", "januar", "jänner", "janvier", "enero", "gennaio", "janeiro", "januari"],
        ["february", "februari", "février", "fevrier", "febrero", "febbraio", "fevereiro"],
        ["march", "märz", "mrz", "mars", "marzo", "março", "maart", "mrt"],
        ["april", "avril", "abril", "aprile"],
        ["may", "mai", "mayo", "maggio", "maio", "mei"],
        ["june", "juni", "juin", "junio", "giugno", "junho"],
        ["july", "juli", "juillet", "julio", "luglio", "julho"],
        ["august", "août", "aout", "agosto", "augustus"],
        ["september", "septembre", "septiembre", "settembre", "setembro"],
        ["october", "oktober", "octobre", "octubre", "ottobre", "outubro"],
        ["november", "novembre", "noviembre", "novembro"],
        ["december", "dezember", "décembre", "diciembre", "dicembre", "dezembro"],
    ];

    private static readonly string[] Weekdays = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

    /// <summary>The month, from 1, of a name or its first three letters or more; 0 for any other word.</summary>
    public static int MonthOf(ReadOnlySpan<char> word)
    {
        for (int month = 0; month < Months.Length; month++)
            if (Begins(Months[month], word)) return month + 1;
        return 0;
    }

    public static bool IsFiller(ReadOnlySpan<char> word) =>
        word is "st" or "nd" or "rd" or "th" or "de" or "of" or "at" or "uhr" || Begins(Weekdays, word);

    /// <summary>The hours east of UTC, for the abbreviations that mean one thing only.</summary>
    public static int? ZoneHours(ReadOnlySpan<char> word) => word switch
    {
        "z" or "utc" or "gmt" or "wet" => 0,
        "cet" or "mez" or "west" or "wat" => 1,
        "cest" or "mesz" or "eet" or "sast" or "cat" => 2,
        "eest" or "eat" => 3,
        "aest" => 10,
        "aedt" => 11,
        "edt" => -4,
        "est" => -5,
        "mdt" => -6,
        "mst" or "pdt" => -7,
        "pst" => -8,
        _ => null,
    };

    private static bool Begins(string[] names, ReadOnlySpan<char> word)
    {
        foreach (string name in names)
            if (word.Length >= 3 && name.AsSpan().StartsWith(word)) return true;
        return false;
    }
}
