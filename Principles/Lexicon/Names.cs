namespace LogicNlp.Principles;

/// <summary>The categories that the theory knows. A language may have others, as specifiers and adjuncts.</summary>
internal static class Cat
{
    public const string N = "N", V = "V", P = "P", A = "A", I = "I", C = "C", Clitic = "CL", Negation = "NEG";
    public const string NP = "N-MAX", VP = "V-MAX", PP = "P-MAX", AP = "A-MAX", IP = "I-MAX", CP = "C-MAX";
    public const string Wh = "WH-PHRASE", Sentence = "SENTENCE";

    /// <summary>In a template, any phrase that can be a complement.</summary>
    public const string Any = "X-MAX";

    public static readonly string[] Heads = [N, V, P, A, I, C], Complements = [NP, PP, AP, CP, VP];

    public static string Max(string head) => $"{head}-MAX";
}

/// <summary>The features that the theory knows, and their values.</summary>
internal static class F
{
    public const string Person = "person", Number = "number", Gender = "gender", Case = "case", Tense = "tense", Form = "form";
    public const string Takes = "takes",
        Modifies = "modifies",
        Role = "role",
        Index = "index",
        Marker = "marker",
        Preposition = "preposition";
    public const string Human = "human", Wh = "wh", Pronoun = "pronoun", Expletive = "expletive", Genitive = "genitive", Aux = "aux";
    public const string Perfect = "perfect",
        Negative = "negative",
        Plain = "plain",
        Root = "root",
        Nominative = "nominative",
        Determined = "det";
    public const string Yes = "+", No = "-", None = "none";
    public const string Nom = "nom", Acc = "acc", Dat = "dat", Obl = "obl", Agent = "by-phrase";
    public const string Finite = "finite", Infinitive = "infinitive", Participle = "participle", Passive = "passive";

    public static readonly string[] Agreement = [Person, Number, Gender];

    /// <summary>A word that does not mention one of these has the value -. Any other feature is then open.</summary>
    public static readonly string[] OffByDefault = [Human, Wh, Pronoun, Expletive, Genitive, Aux, Perfect, Negative, Plain, Root];

    public static OrderedDictionary<string, string[]> Universal()
    {
        string[] forms = [Finite, "base", Infinitive, Participle, Passive];
        var all = new OrderedDictionary<string, string[]>
        {
            [Person] = ["1", "2", "3"],
            [Number] = ["sg", "pl"],
            [Gender] = ["m", "f", "n"],
            [Case] = [Nom, Acc, Dat, Obl, Agent],
            [Tense] = ["present", "past", "future"],
            [Form] = forms,
            [Takes] = forms,
            [Modifies] = ["nouns", "verbs", "nothing"],
        };
        foreach (var flag in OffByDefault.Append(Nominative).Append(Determined))
            all[flag] = [Yes, No];
        return all;
    }
}
