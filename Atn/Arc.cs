namespace LogicNlp.Atn;

/// <summary>
/// An arc written in C#. Each but <see cref="Jump"/> and <see cref="Pop"/> needs a <see cref="To"/> or a <see cref="JumpTo"/>.
/// </summary>
public sealed record Arc
{
    private readonly string _start;

    private Arc(string start, params AtnForm[] forms) => (_start, Popped) = (start, forms);

    internal IEnumerable<AtnForm> Forms => Popped.Concat(Tests).Concat(Actions);

    private AtnForm[] Popped { get; }

    private AtnForm[] Tests { get; init; } = [];

    private AtnForm[] Actions { get; init; } = [];

    private string Ending { get; init; } = "";

    /// <summary>Reads a word of the category. <see cref="AtnForm.Current"/> is its root form.</summary>
    public static Arc Category(string category) => new($"cat {AtnForm.Escape(category)}");

    /// <summary>Reads any one of the words.</summary>
    public static Arc Word(params IEnumerable<string> words) => new($"wrd ({string.Join(' ', words.Select(AtnForm.Escape))})");

    /// <summary>Reads any word that passes the arc's test: TST.</summary>
    public static Arc AnyWord() => new("tst word");

    /// <summary>Goes to the state, and reads nothing.</summary>
    public static Arc Jump(string state) => new($"jump {AtnForm.Escape(state)}");

    /// <summary>Parses a constituent from the state. In the actions, <see cref="AtnForm.Current"/> is what it popped.</summary>
    public static Arc Push(string state) => new($"push {AtnForm.Escape(state)}");

    /// <summary>Ends the level with this value.</summary>
    public static Arc Pop(AtnForm value) => new($"pop {value}", value);

    /// <summary>Takes a held constituent of the category: VIR.</summary>
    public static Arc Held(string category) => new($"vir {AtnForm.Escape(category)}");

    /// <summary>The arc with one more test.</summary>
    public Arc When(AtnForm test) => this with { Tests = [.. Tests, test] };

    /// <summary>The arc with more actions.</summary>
    public Arc Do(params IEnumerable<AtnForm> actions) => this with { Actions = [.. Actions, .. actions] };

    /// <summary>The arc with the state that it leads to.</summary>
    public Arc To(string state) => this with { Ending = $" (to {AtnForm.Escape(state)})" };

    /// <summary>Likewise, but the word stays in the input.</summary>
    public Arc JumpTo(string state) => this with { Ending = $" (jump {AtnForm.Escape(state)})" };

    /// <summary>The arc as it would be written in a file.</summary>
    public override string ToString()
    {
        var test = Tests switch
        {
            [] => "t",
            [var only] => only.ToString(),
            _ => AtnForm.Call("and", Tests).ToString(),
        };
        return $"({_start} {test}{string.Concat(Actions.Select(action => $" {action}"))}{Ending})";
    }
}
