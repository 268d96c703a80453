namespace LogicNlp.Logic;

/// <summary>The atoms that the engine itself builds terms from.</summary>
internal static class Atoms
{
    public static readonly Atom Dot = ".";
    public static readonly Atom Nil = "[]";
    public static readonly Atom Curly = "{}";
    public static readonly Atom Comma = ",";
    public static readonly Atom Semicolon = ";";
    public static readonly Atom Bar = "|";
    public static readonly Atom Arrow = "->";
    public static readonly Atom SoftArrow = "*->";
    public static readonly Atom Not = "\\+";
    public static readonly Atom Cut = "!";
    public static readonly Atom Neck = ":-";
    public static readonly Atom GrammarArrow = "-->";
    public static readonly Atom Colon = ":";
    public static readonly Atom Slash = "/";
    public static readonly Atom Minus = "-";
    public static readonly Atom Equal = "=";
    public static readonly Atom True = "true";
    public static readonly Atom False = "false";
    public static readonly Atom Fail = "fail";
    public static readonly Atom Call = "call";
    public static readonly Atom Phrase = "phrase";
    public static readonly Atom Error = "error";
    public static readonly Atom Context = "context";
    public static readonly Atom EndOfFile = "end_of_file";
    public static readonly Atom NumberedVariable = "$VAR";
    public static readonly Atom Ellipsis = "...";
    public static readonly Atom Tuple = "$";
}
