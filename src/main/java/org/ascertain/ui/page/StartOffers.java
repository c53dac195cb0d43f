package org.ascertain.ui.page;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.ascertain.analysis.Analysis;
import org.ascertain.analysis.answer.Answer;
import org.ascertain.analysis.sources.Examples;
import org.ascertain.analysis.sources.Showcase;
import org.ascertain.library.Analyses;
import org.ascertain.report.Page;
import org.ascertain.ui.document.Workspace;
import org.ascertain.ui.widgets.Sparkline;
import org.ascertain.ui.widgets.Transfers;
import org.ascertain.ui.widgets.Widgets;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;

/** What an empty page offers besides an upload: examples to open, and templates to fill in. */
public final class StartOffers {
    private StartOffers() {}

    /** Builds the Correct page's offers: recent analyses, all examples, a pair to compare, and templates. */
    public static Div all(PageServices tools, Workspace workspace) {
        Examples examples = tools.examples();
        Div list = Widgets.box("examples");
        for (Showcase.Offer offer : tools.showcase().offers()) {
            NativeButton button =
                    button(offer.example().title(), offer.example().description(), () -> {
                        open(workspace, () -> examples.open(offer.example()));
                        if (Answer.callsForBulletin(
                                workspace.imported(), workspace.analysis().settings())) {
                            workspace.goTo(Page.WEEK);
                        }
                    });
            button.add(new Sparkline(offer.infections()));
            list.add(button);
        }
        list.add(pairButton(tools, workspace), weekButton(tools, workspace));
        return Widgets.box(
                "starters",
                answers(),
                recent(workspace),
                new H2("Or open an example"),
                list,
                templates(examples, "cases", "tests", "cases-and-tests", "serology", "variant-share", "deaths"));
    }

    /** Says what each of the three main pages answers. */
    private static Div answers() {
        Div answers = Widgets.box(
                "card",
                answer(Page.CORRECT, "How many were infected in one place, allowing for testing?"),
                answer(Page.COMPARE, "Which place or period had more infections, and which only tested more?"),
                answer(Page.WEEK, "Is the disease rising or falling now, and is that high for the season?"));
        answers.getStyle().setMarginBottom("1rem");
        return Widgets.named(answers, "answers");
    }

    private static Div answer(Page page, String question) {
        Span name = new Span(page.label() + ": ");
        name.getStyle().setFontWeight(600);
        return new Div(name, new Span(question));
    }

    /** Builds the offers of This week: recent analyses, its example, and templates. */
    public static Div weekly(PageServices tools, Workspace workspace) {
        return Widgets.box(
                "starters",
                recent(workspace),
                new H2("Or open an example"),
                Widgets.box("examples", weekButton(tools, workspace)),
                templates(tools.examples(), "cases", "cases-and-tests"));
    }

    private static NativeButton weekButton(PageServices tools, Workspace workspace) {
        Examples.Example example = tools.examples().forPage(Page.WEEK.route());
        NativeButton button = button(example.title(), example.description(), () -> {
            open(workspace, () -> tools.examples().open(example));
            workspace.goTo(Page.WEEK);
        });
        button.add(new Sparkline(tools.showcase().cases(example)));
        return button;
    }

    /** Builds an offer of only the pair of examples to compare. */
    public static Div pair(PageServices tools, Workspace workspace) {
        return Widgets.box(
                "starters", new H2("Or open an example"), Widgets.box("examples", pairButton(tools, workspace)));
    }

    private static NativeButton pairButton(PageServices tools, Workspace workspace) {
        List<Showcase.Offer> pair = tools.showcase().offers().stream()
                .filter(offer -> offer.example().manifest().containsKey("compare"))
                .sorted(Comparator.comparing(
                                (Showcase.Offer offer) -> offer.example().title())
                        .reversed())
                .limit(2)
                .toList();
        NativeButton button = button(
                "Compare the simulated countries",
                "One tests much and the other little. Their true infections are known.",
                () -> {
                    open(
                            workspace,
                            () -> Analysis.EMPTY.withDatasets(pair.stream()
                                    .flatMap(offer -> tools.examples().open(offer.example()).datasets().stream())
                                    .toList()));
                    workspace.goTo(Page.COMPARE);
                    // The library opens a document on the page where it was last changed.
                    workspace.document().change(workspace.analysis(), Page.COMPARE);
                });
        button.add(Widgets.box(
                "pair",
                pair.stream().map(offer -> new Sparkline(offer.infections())).toArray(Component[]::new)));
        return button;
    }

    private static Div recent(Workspace workspace) {
        Div recent = Widgets.named(new Div(), "recent");
        workspace.watch(recent, () -> {
            recent.removeAll();
            try {
                List<Analyses.Entry> latest = workspace.document().hasHadAFile()
                        ? List.of()
                        : workspace.documents().list().stream().limit(4).toList();
                if (!latest.isEmpty()) {
                    Div links = Widgets.box("recent");
                    latest.forEach(entry -> links.add(new Anchor(
                            entry.page().route() + "?"
                                    + Workspace.addressOf(entry.id()).getQueryString(),
                            entry.name())));
                    recent.add(new H2("Or carry on"), links);
                }
            } catch (DataAccessException | TransactionException e) {
                recent.add(Widgets.hint("Your recent analyses cannot be listed: the library cannot be reached."));
            }
        });
        return recent;
    }

    /** Opens an example as a new document. */
    public static void open(Workspace workspace, Supplier<Analysis> example) {
        workspace.open(example.get());
    }

    /** Builds an offer of a single example, with optional components such as templates below it. */
    public static Div one(String title, String description, Runnable open, Component... below) {
        Div starters = Widgets.box(
                "starters", new H2("Or open an example"), Widgets.box("examples", button(title, description, open)));
        starters.add(below);
        return starters;
    }

    /** Links to templates, by their names. */
    public static Div templates(Examples examples, String... names) {
        Div links = Widgets.box("row templates", Widgets.styled(new Span("Templates:"), "hint"));
        for (String name : names) {
            links.add(Transfers.download(
                    name.replace('-', ' '), name + ".csv", "text/csv", () -> examples.template(name + ".csv")));
        }
        return links;
    }

    private static NativeButton button(String title, String description, Runnable open) {
        NativeButton button = new NativeButton();
        button.add(Widgets.styled(new Span(title), "title"), Widgets.styled(new Span(description), "hint"));
        button.addClickListener(event -> open.run());
        return button;
    }
}
