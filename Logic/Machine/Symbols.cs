using System.Collections.Concurrent;

namespace LogicNlp.Logic;

/// <summary>Numbers the atoms. One table serves the process, so engines can share compiled library code.</summary>
internal static class Symbols
{
    private static readonly ConcurrentDictionary<string, Atom> ByName = new(StringComparer.Ordinal);
    private static readonly Lock Gate = new();
    private static Atom[] _byNumber = new Atom[1024];
    private static int _count;

    static Symbols()
    {
        Intern(".");
        Intern("[]");
    }

    public static Atom At(int number) => _byNumber[number];

    public static Atom Intern(string name)
    {
        if (ByName.TryGetValue(name, out var atom))
            return atom;
        lock (Gate)
        {
            if (ByName.TryGetValue(name, out atom))
                return atom;
            if (_count == _byNumber.Length)
                Array.Resize(ref _byNumber, _count * 2);
            atom = _byNumber[_count] = new Atom(name, Cell.Atom(_count));
            _count++;
            return ByName[name] = atom;
        }
    }
}
