namespace Mizan.Data;

/// <summary>
/// Reads one stamp. <see cref="DateTime.TryParse(string, out DateTime)"/> will not do: it needs a culture, settles day and
/// month row by row, and refuses 24:00.
/// </summary>
internal ref struct StampScanner(ReadOnlySpan<char> text)
{
    private readonly ReadOnlySpan<char> text = text;
    private int at, month, numbers, first, second, third, seconds = -1;
    private bool startsWithYear, isRange;
    private int? offsetMinutes;

    private readonly char Next => at < text.Length ? text[at] : '\0';

    private readonly bool HasWholeDate => numbers + (month > 0 ? 1 : 0) == 3;

    public bool TryRead(out StampText stamp)
    {
        stamp = default;
        while (at < text.Length && !isRange)
        {
            bool isRead = Next switch
            {
                >= '0' and <= '9' => ReadNumber(),
                '+' or '-' or '–' when seconds >= 0 && (HasWholeDate || numbers == 0) => ReadTail(),
                ' ' or '\u00A0' or '\u202F' or '-' or '/' or '.' or ',' or ':' or '_' or '(' or ')' or '年' or '月' or '日' => ++at > 0,
                _ => char.IsLetter(Next) && ReadWord(),
            };
            if (!isRead) return false;
        }

        (DateShape Shape, int A, int B, int C)? date = (month > 0, numbers) switch
        {
            (false, 0) when seconds >= 0 => (DateShape.None, 0, 0, 0),
            (true, 1) => startsWithYear ? (DateShape.Known, first, month, 1) : (DateShape.Known, -1, month, first),
            (true, 2) => startsWithYear ? (DateShape.Known, first, month, second) : (DateShape.Known, second, month, first),
            (false, 3) => (startsWithYear ? DateShape.Known : DateShape.Open, first, second, third),
            (false, 2) when seconds >= 0 || text.Contains('/') || text[^1] == '.' || (text.Length == 5 && text[2] == '-') =>
                (DateShape.Open, first, second, -1),
            _ => null,
        };
        if (date is not var (shape, a, b, c)) return false;
        stamp = new(shape, (short)a, (short)b, (short)c, seconds) { OffsetMinutes = (short?)offsetMinutes, IsRange = isRange };
        return true;
    }

    private long ReadDigits(out int count)
    {
        long value = 0;
        for (count = 0; char.IsAsciiDigit(Next); count++) value = (value % 1_000_000_000_000_000 * 10) + (text[at++] - '0');
        return value;
    }

    private bool ReadNumber()
    {
        long value = ReadDigits(out int digits);
        if (numbers == 0 && month == 0 && digits is 8 or 10 or 12 or 14)
        {
            long scale = (long)Math.Pow(10, digits - 8), date = value / scale;
            (first, second, third, numbers, startsWithYear) = ((int)(date / 10_000), (int)(date / 100 % 100), (int)(date % 100), 3, true);
            return digits == 8 || SetPacked(value % scale, digits - 8);
        }
        bool isHour = digits <= 2
            && (Next is ':' or 'h' or 'H' || text[at..].TrimStart() is ['a' or 'A' or 'p' or 'P', 'm' or 'M' or '.', ..]);
        if (HasWholeDate || isHour) return seconds < 0 && (digits > 2 ? SetPacked(value, digits) : ReadTime((int)value));
        if (digits is 3 or > 4) return false;

        if (numbers == 0) (first, startsWithYear) = ((int)value, digits == 4);
        else if (numbers == 1) second = (int)value;
        else third = (int)value;
        return ++numbers > 0;
    }

    /// <summary>HH, HHmm or HHmmss.</summary>
    private bool SetPacked(long value, int digits) => digits switch
    {
        2 => SetTime(value, 0, 0),
        3 or 4 => SetTime(value / 100, value % 100, 0),
        6 => SetTime(value / 10_000, value / 100 % 100, value % 100),
        _ => false,
    };

    private bool ReadTime(int hour)
    {
        long minute = ReadPart(), rest = ReadPart();
        if (Next is '.' or ',' && at + 1 < text.Length && char.IsAsciiDigit(text[at + 1]) && ++at > 0)
        {
            rest += Next >= '5' && rest < 60 ? 1 : 0;
            ReadDigits(out _);
        }
        return SetTime(hour, minute, rest);
    }

    private long ReadPart()
    {
        if (Next is not (':' or '.' or 'h' or 'H') || at + 1 >= text.Length || !char.IsAsciiDigit(text[at + 1])) return 0;
        at++;
        return ReadDigits(out _);
    }

    private bool SetTime(long hour, long minute, long rest)
    {
        if (hour > 24 || minute > 59 || rest > 60) return false;
        seconds = (int)((hour * 3600) + (minute * 60) + rest);
        return seconds <= 86_400;
    }

    /// <summary>An offset from UTC, or the end of a range.</summary>
    private bool ReadTail()
    {
        int sign = text[at++] == '+' ? 1 : -1;
        if (sign < 0 && (numbers == 0 || Next == ' ' || text.Length - at > 5)) return isRange = true;
        long value = ReadDigits(out int digits), minutes = digits > 2 ? (value / 100 * 60) + (value % 100) : (value * 60) + ReadPart();
        offsetMinutes = sign * (int)Math.Min(minutes, 1440);
        return digits is > 0 and <= 4;
    }

    private bool ReadWord()
    {
        int from = at;
        while (char.IsLetter(Next) || (Next == '.' && at == from + 1 && text[at..] is ['.', 'm' or 'M', ..])) at++;
        if (at == from + 1 && text[from] is 'T' or 't' or 'h' or 'H') return true;
        Span<char> word = stackalloc char[at - from];
        text[from..at].ToLowerInvariant(word);
        if (word is "am" or "a.m" or "pm" or "p.m")
        {
            if (seconds is < 0 or >= 13 * 3600) return false;
            seconds = (seconds % (12 * 3600)) + (word[0] == 'p' ? 12 * 3600 : 0);
            return true;
        }
        if (seconds >= 0 && CalendarWords.ZoneHours(word) is int hours) offsetMinutes = hours * 60;
        else if (month == 0 && CalendarWords.MonthOf(word) is > 0 and var named) month = named;
        else if (seconds >= 0 && word is "to" or "bis") isRange = true;
        else return CalendarWords.IsFiller(word);
        return true;
    }
}
