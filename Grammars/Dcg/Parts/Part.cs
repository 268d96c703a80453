namespace LogicNlp.Grammars;

/// <summary>Where a part is tried.</summary>
/// <param name="Input">All the input, even where an explanation gives the rules only its start.</param>
/// <param name="Index">The item at which it starts. That may be the end.</param>
/// <param name="Item">That item, dereferenced; or <see cref="Cell.None"/> if the rules have not been given it.</param>
internal readonly record struct InputPlace(DcgInput Input, int Index, Cell Item)
{
    /// <summary>The text from there on.</summary>
    public ReadOnlySpan<char> Text => Index < Input.Length ? Input.Text.AsSpan(Input.StartOf(Index)) : [];

    /// <summary>The item after so much of that text, or null if that is nothing or ends within an item.</summary>
    public int? After(int length) => length > 0 ? Input.ItemAfter(Index, length) : null;
}

/// <summary>The item after those that a part has taken, and their value.</summary>
internal readonly record struct PartMatch(int End, Cell Value);

/// <summary>
/// A nonterminal in C#, which <c>'$part'//2</c> runs. It reads the text as it was typed, so it works with any tokeniser. At the open end of
/// an explanation's input it shows its <see cref="Wish"/>, and on a list that is not known yet it writes its value.
/// </summary>
internal abstract class Part : CellGoal
{
    public const string GoalName = "$part";

    private static readonly Atom Rest = "rest", Choices = "choices";

    /// <summary>Whether it takes words that the grammar does not name.</summary>
    public virtual bool IsFreeText => false;

    /// <summary>The names that it takes, as they are now.</summary>
    public virtual IEnumerable<string> Names => [];

    /// <summary>What an error calls it.</summary>
    protected abstract string? Label { get; }

    /// <summary>Whether it takes as much as there is, so that any start of its match is one too.</summary>
    protected virtual bool IsElastic => false;

    protected virtual bool MayMatchOften => false;

    /// <summary>The values that stand for all when sentences are generated.</summary>
    protected abstract IEnumerable<Term> Samples { get; }

    /// <summary>The cell that a C# string becomes, so that it unifies with one in a fact.</summary>
    protected static Cell NewText(Machine m, string text) => text == ToTerm.Null.Name ? m.NewString(text) : m.NewAtom(text);

    protected static string? TextOf(Term value) => (value as Atom)?.Name ?? (value as StringTerm)?.Value;

    protected abstract PartMatch? Match(Machine m, in InputPlace place);

    protected virtual List<PartMatch> Matches(Machine m, InputPlace place) => Match(m, place) is { } only ? [only] : [];

    /// <summary>What is left of each name that the items from the place up to the limit begin.</summary>
    protected virtual List<string> Endings(Machine m, InputPlace place, int limit) => [];

    /// <summary>The items for a ground value in a grammar over words, or null if it has none.</summary>
    protected abstract Term[]? Write(Machine m, Term value);

    protected sealed override bool Run(Machine m, Cell first, Cell second, Cell third)
    {
        var (value, list, outcome) = (first, second, third);
        if (m.Input is not LoadedInput input || input.PositionOf(m, list) is not { } index)
            return Choose(m, value, outcome, OnOtherList(m, value, list));
        var place = new InputPlace(input.Source, index, index < input.Limit ? m.Argument(list, 0) : Cell.None);
        if (!input.IsWhole || MayMatchOften)
            return Choose(m, value, outcome, OnInput(m, input, place));
        return Match(m, place) is var (end, found) && m.Unify(value, found)
            && m.Unify(outcome, m.NewStructure(Rest.Cell, input.ListAt(end)));
    }

    private static bool Choose(Machine m, Cell value, Cell outcome, List<Choice> choices)
    {
        var rest = m.NewVariable();
        var pairs = choices.ConvertAll(choice => m.NewStructure(
            Known.Pair,
            m.NewStructure(Atoms.Tuple.Cell, value, rest, choice.Unknown),
            m.NewStructure(Atoms.Tuple.Cell, choice.Value == Cell.None ? value : choice.Value, choice.Rest, choice.Wanted)));
        return pairs.Count > 0 && m.Unify(outcome, m.NewStructure(Choices.Cell, m.NewList([.. pairs]), rest));
    }

    private List<Choice> OnInput(Machine m, LoadedInput input, InputPlace place)
    {
        var (index, limit) = (place.Index, input.Limit);
        var matches = index <= limit ? Matches(m, place) : [];
        if (IsElastic)
            matches = matches.ConvertAll(match => match with { End = Math.Min(match.End, limit) });
        if (IsElastic && index >= limit)
            matches = Label is null ? [new PartMatch(index, Cells.Nil)] : [];
        var choices = matches.FindAll(match => match.End <= Math.Max(index, limit)).ConvertAll(match =>
            new Choice(match.Value, input.ListAt(match.End)));
        var isAtEnd = input.Trial is null ? index == limit : index > limit;
        if (!input.IsOpen || (input.Trial is not null && !isAtEnd))
            return choices;
        var endings = isAtEnd ? HostCalls.Guarded(m, () => Names.ToList()) : Endings(m, place, limit);
        var furthest = matches.Select(match => match.End).DefaultIfEmpty().Max();
        var wish = new Wish(isAtEnd ? Label : null, endings, furthest > Math.Max(index, limit) ? (index, furthest) : null);
        if (wish.Label is not null || wish.Phrases.Count > 0 || wish.Read is not null)
            choices.Add(new Choice(Cell.None, m.NewVariable(), m.OpenEnd, m.NewList([m.Load(new ObjectTerm(wish))], m.NewVariable())));
        return choices;
    }

    /// <summary>For a list that the program has made itself, or that is being generated.</summary>
    private List<Choice> OnOtherList(Machine m, Cell value, Cell list)
    {
        var program = DcgProgram.Of(m.Engine);
        var onCharacters = program?.ReadsCharacters ?? false;
        Func<Term, string> spell = program is null ? Literals.Spell : program.Spell;
        if (list.IsVariable || m.SkipList(list, out _) != Cells.Nil || !m.IsGround(list))
            return [.. Writings(m, value, list, onCharacters)];
        var words = m.ToTerm(list).ListItems(out _).ConvertAll(item => spell(item));
        var input = onCharacters
            ? DcgInput.OfCharacters(Tokeniser.Characters.Read(string.Concat(words), KnownWords.None, isExact: true), 0)
            : DcgInput.OfWords(words, 0, null);
        var place = new InputPlace(input, 0, list.IsStructure ? m.Argument(list, 0) : Cell.None);
        return Matches(m, place).ConvertAll(match =>
            new Choice(match.Value, Enumerable.Range(0, match.End).Aggregate(list, (rest, _) => m.Argument(rest, 1))));
    }

    private IEnumerable<Choice> Writings(Machine m, Cell value, Cell list, bool onCharacters)
    {
        foreach (var each in m.IsGround(value) ? [m.ToTerm(value)] : HostCalls.Guarded(m, () => Samples.ToList()))
        {
            if (Write(m, each) is not { } items)
                continue;
            var rest = m.NewVariable();
            var written = onCharacters ? m.NewCodes(Spelt(items), rest) : m.NewList(Array.ConvertAll(items, item => m.Load(item)), rest);
            yield return new Choice(m.Load(m.HostValues.Admit(each)), rest, list, written);
        }

        static string Spelt(Term[] items) => items is [] ? " " : string.Join(' ', items.Select(Literals.Spell));
    }

    /// <summary>
    /// One way to go on: with this value and this rest, once an unknown part of the list is unified with what it must be.
    /// </summary>
    private readonly record struct Choice(Cell Value, Cell Rest, Cell Unknown = Cells.Nil, Cell Wanted = Cells.Nil);
}
