using LogicNlp.Apsg;
using LogicNlp.Atn;
using LogicNlp.Examples;
using LogicNlp.Phrasal;
using LogicNlp.Principles;

namespace LogicNlp.All.Tests;

/// <summary>
/// Two small grammars in every formalism. A part reads "the book" and "the book with Mary". A caller reads "go", the
/// grammar called part, perhaps "with Mary", and "stop"; its value has the part's in it.
/// </summary>
internal static class Formalism
{
    public static readonly string[] Callers = ["dcg", "dcg on the chart", "atn", "fcfg", "plnlp", "phr", "categorial"];
    public static readonly string[] Parts = [.. Callers, "cfg", "gde", "gb"];

    private static readonly Lazy<LanguageSet> Languages =
        new(() => LanguageSet.LoadFile(Path.Combine(Outside.Root, "examples/principles/languages.gb")));

    public static Grammar Part(string kind) =>
        kind switch
        {
            "dcg" => DcgGrammar.Load(
                new("np(thing(X, X, Owner)) --> [the, book], owner(Owner). owner(none) --> []. owner(mary) --> [with, 'Mary'].")),
            "dcg on the chart" => ((DcgGrammar)Part("dcg")).OnChart(),
            "atn" => AtnGrammar.Load(
                new(
                    """
                    (defatn (np (wrd the t (to np/1))) (np/1 (wrd book t (to np/2)))
                      (np/2 (pop '(thing $x $x) t) (wrd with t (to np/3))) (np/3 (wrd Mary t (to np/4))) (np/4 (pop '(owned 1) t)))
                    """
                )),
            "fcfg" => FeatureGrammar.LoadFcfg(
                new("% start NP\nNP[AGR=[NUM=sg], -OWNED] -> 'the' 'book'\nNP[+OWNED] -> 'the' 'book' 'with' 'Mary'")),
            "cfg" => FeatureGrammar.LoadCfg(new("NP -> 'the' 'book' | 'the' 'book' 'with' 'Mary'")),
            "plnlp" => ApsgGrammar
                .Load(
                    new(
                        """
                        DECODE: RECORDS THE (KNOWN) BOOK (KNOWN) WITH (KNOWN) MARY (KNOWN)
                        DECODING
                        # STEM('THE') # STEM('BOOK') --> NP(HEAD='BOOK', COUNT=1)
                        NP(-OWNER) # STEM('WITH') # STEM('MARY') --> NP(OWNER="Mary")
                        EOF :END-OF-FILE:
                        """
                    ))
                .WithStart("NP"),
            "phr" => PhrasalGrammar.Load(
                new(
                    """
                    (phrase:define book (pattern the book) (concept (thing name book owner nil)))
                    (phrase:define owned (pattern (thing owner nil) with mary) (concept (thing name book owner (human name mary))))
                    """
                )),
            "gde" => Metagrammar
                .Load(
                    new(
                        """
                        FEATURE C {NP, D, N, P, NAME}
                        FEATURE OWNED {+, -}
                        TOP [C NP].
                        PSRULE Plain : [C NP, -OWNED] --> [C D] [C N].
                        PSRULE Owned : [C NP, +OWNED] --> [C D] [C N] [C P] [C NAME].
                        WORD the : [C D]. WORD book : [C N]. WORD with : [C P]. WORD Mary : [C NAME].
                        """
                    ))
                .Expand(),
            "categorial" => CategorialGrammar.Load(new("""
                start(np). word(the, np(thing(X, X, N, none)) / n(N)). word(book, n(book)). word('Mary', name(mary)).
                word(with, np(thing(X, X, N, Owner)) \ np(thing(_, _, N, none)) / name(Owner)).
                """)),
            _ => Languages.Value["english"].WithStart("NP"),
        };

    public static Grammar Caller(string kind, Grammar part)
    {
        var options = new GrammarOptions { Grammars = new Dictionary<string, Grammar> { ["part"] = part } };
        return kind switch
        {
            "dcg" => DcgGrammar.Load(new("s(went(V)) --> [go], part(V), ( [] ; [with, 'Mary'] ), [stop]."), options),
            "dcg on the chart" => ((DcgGrammar)Caller("dcg", part)).OnChart(),
            "atn" => AtnGrammar.Load(new("""
                (defatn (s (wrd go t (to s/1))) (s/1 (push part t (setr v *) (to s/2)))
                  (s/2 (jump s/4 t) (wrd with t (to s/3))) (s/3 (wrd Mary t (to s/4)))
                  (s/4 (wrd stop t (to s/5))) (s/5 (pop (buildq (went +) v) t)))
                """), options),
            "fcfg" => FeatureGrammar.LoadFcfg(
                new("% start S\nS[V=?v] -> 'go' PART[VALUE=?v] 'stop' | 'go' PART[VALUE=?v] 'with' 'Mary' 'stop'"), options),
            "plnlp" => ApsgGrammar.Load(new("""
                DECODE: RECORDS GO (KNOWN) STOP (KNOWN) WITH (KNOWN) MARY (KNOWN)
                DECODING
                # STEM('GO') # PART --> BEGUN(V=VALUE(PART))
                BEGUN(-MORE) # STEM('WITH') # STEM('MARY') --> BEGUN(MORE)
                BEGUN # STEM('STOP') # SPECIAL --> SENT(V=V(BEGUN))
                EOF :END-OF-FILE:
                """), options),
            "categorial" => CategorialGrammar.Load(new("""
                start(s). word(go, begun(V) / part(V)). word(with, more(V) \ begun(V) / name(_)). word('Mary', name(mary)).
                word(stop, s(went(V)) \ begun(V)). word(stop, s(went(V)) \ more(V)).
                """), options),
            _ => PhrasalGrammar.Load(new("""
                (phrase:define short (pattern go (part value ?v) stop) (concept (went what ?v)))
                (phrase:define long (pattern go (part value ?v) with mary stop) (concept (went what ?v with mary)))
                """), options).WithAllReadings(),
        };
    }

    public static IEnumerable<Tree> Nodes(Tree tree) => tree.Children.SelectMany(Nodes).Prepend(tree);
}
