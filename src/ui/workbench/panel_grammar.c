/* The rules of a mission grammar, each as the two graphs of its left and right side. */
#include "base/memory.h"
#include "base/numbers.h"
#include "ui/workbench/screen.h"
#include "ui/workbench/task_arrows.h"

enum { NODE = 58, MOST_SPACING = 150, LOOSE_END = 64, HEAD = 74, LEGEND = 34 };

/* "" if its layout uses none. */
static const char *recipe_grammar(const WorkbenchScreen *screen)
{
    const Recipe *recipe = screen->workbench->recipe;
    const Parameter *own = parameters_find(recipe_stage(recipe, STAGE_LAYOUT)->parameters, "grammar");
    return own ? (const char *)recipe_settings(recipe, STAGE_LAYOUT) + own->offset : "";
}

static const char *grammar_file(const WorkbenchScreen *screen)
{
    if (screen->grammar[0])
        return screen->grammar;
    return recipe_grammar(screen)[0] ? recipe_grammar(screen) : USUAL_GRAMMAR;
}

static int first_illegal(const RuleBook *book, int otherwise)
{
    for (int i = 0; i < book->rule_count; i++)
        if (!book->rules[i].is_legal)
            return i;
    return otherwise;
}

static void read_book(WorkbenchScreen *screen)
{
    if (screen->book_age == screen->workbench->reloads &&
        strcmp(screen->book_file, grammar_file(screen)) == 0)
        return;
    text_print(screen->book_file, sizeof screen->book_file, "%s", grammar_file(screen));
    screen->book_age = screen->workbench->reloads;
    rule_book_free(screen->book);
    screen->book = rule_book_load(screen->workbench->data, grammar_file(screen), &screen->book_fault);
    if (screen->book)
        screen->shown_rule = first_illegal(
            screen->book, screen->shown_rule < screen->book->rule_count ? screen->shown_rule : 0);
}

static void pick_grammar(WorkbenchScreen *screen, int which, int row)
{
    (void)which;
    const char *file = screen->picker.names[row];
    bool had_grammar = recipe_grammar(screen)[0];
    Error error;
    bool is_used =
        workbench_screen_expect(screen, workbench_use_grammar(screen->workbench, file, &error), &error);
    text_print(screen->grammar, sizeof screen->grammar, "%s", is_used ? "" : file);
    if (is_used)
        workbench_screen_say(screen, "%sLevels now come from %s. Recipe shows them.",
                             had_grammar ? "" : "The layout is now mission. ", file);
}

static void choose_grammar(void *owner, int which, int step)
{
    WorkbenchScreen *screen = owner;
    char **names = data_list(screen->workbench->data, "grammars");
    picker_begin(screen, "Grammar", pick_grammar, which);
    for (char **name = names; *name; name++) {
        Words file = words("grammars/%s.json", *name);
        picker_add(screen, file.text, NULL, strcmp(file.text, grammar_file(screen)) == 0);
    }
    data_list_free(names);
    if (screen->picker.count > 0)
        picker_offer(screen, step);
}

static void show_rule(void *owner, int rule, int value)
{
    (void)value;
    ((WorkbenchScreen *)owner)->shown_rule = rule;
}

static void draw(WorkbenchScreen *screen, Rect *column)
{
    read_book(screen);
    control_choice(&screen->controls, column_take(column, CONTROL_HEIGHT),
                   (Offer){"File", "The grammar that levels are made from", .handler = choose_grammar},
                   grammar_file(screen));
    if (strcmp(grammar_file(screen), recipe_grammar(screen)) != 0)
        column_note(&screen->app->ui, column, COLOUR_GOLD,
                    screen->grammar[0]
                        ? "Levels cannot be made from this file, so the recipe is as it was."
                        : "The recipe uses no grammar. Choose one above to make levels from it.");
    if (!screen->book) {
        column_note(&screen->app->ui, column, COLOUR_DANGER, screen->book_fault.message);
        return;
    }
    for (int i = 0; i < screen->book->rule_count; i++) {
        const WrittenRule *rule = &screen->book->rules[i];
        Offer offer = {rule->name, rule->is_legal ? "Show this rule" : "This rule is illegal", show_rule, i,
                       .is_on = i == screen->shown_rule};
        Rect row = column_take(column, 26);
        control_button(&screen->controls, row, offer);
        if (!rule->is_legal)
            ui_picture(&screen->app->ui, "icons", "warning", (Rect){row.x + 5, row.y + 3, 20, 20}, 1);
    }
}

/* Each node one layer after all that lead to it. False if a cycle makes that impossible. */
static bool find_layers(const WrittenSide *side, int *layers)
{
    for (int round = 0; round <= side->node_count; round++) {
        bool has_moved = false;
        for (int i = 0; i < side->edge_count; i++) {
            const WrittenEdge *edge = &side->edges[i];
            if (edge->from < 0 || edge->to < 0 || edge->from == edge->to ||
                layers[edge->to] > layers[edge->from])
                continue;
            layers[edge->to] = layers[edge->from] + 1;
            has_moved = true;
        }
        if (!has_moved)
            return true;
    }
    return false;
}

static bool skips_a_layer(const WrittenSide *side, const int *layers)
{
    for (int i = 0; i < side->edge_count; i++)
        if (side->edges[i].from >= 0 && side->edges[i].to >= 0 &&
            abs(layers[side->edges[i].to] - layers[side->edges[i].from]) > 1)
            return true;
    return false;
}

/* The caller frees the places. Layers bow where an arrow would otherwise run through them. */
static SDL_Point *lay_out(const WrittenSide *side, Rect box)
{
    SDL_Point *places = memory_new(side->node_count, sizeof *places);
    int *layers = memory_new(side->node_count, sizeof *layers);
    bool is_layered = find_layers(side, layers);
    int last = 0;
    for (int i = 0; i < side->node_count; i++)
        last = int_max(last, layers[i] = is_layered ? layers[i] : i);
    int bow = skips_a_layer(side, layers) ? box.h / 4 : 0;
    int spacing = int_min((box.w - NODE - 16) / int_max(last, 1), MOST_SPACING);
    for (int i = 0; i < side->node_count; i++) {
        int place = 0;
        int count = 0;
        for (int j = 0; j < side->node_count; j++) {
            count += layers[j] == layers[i];
            place += j < i && layers[j] == layers[i];
        }
        int rise =
            count > 1 ? 0 : 4 * bow * layers[i] * (last - layers[i]) / int_max(last * last, 1) - bow / 2;
        places[i] = (SDL_Point){box.x + box.w / 2 + (2 * layers[i] - last) * spacing / 2,
                                box.y + (2 * place + 1) * box.h / (2 * count) - rise};
    }
    free(layers);
    return places;
}

static SDL_Point in_pixels(const Ui *ui, SDL_Point point)
{
    return (SDL_Point){ui_length(ui, point.x), ui_length(ui, point.y)};
}

static void draw_edge(Ui *ui, const WrittenSide *side, int index, const SDL_Point *places)
{
    const WrittenEdge *edge = &side->edges[index];
    SDL_Point from = places[edge->from < 0 ? edge->to : edge->from];
    SDL_Point to = places[edge->to < 0 ? edge->from : edge->to];
    if (edge->from == edge->to) {
        ui_outline(ui, rect_around((SDL_Point){from.x, from.y - NODE / 2 - 4}, 30, 30), 15, 2, COLOUR_DANGER);
        return;
    }
    from.x -= edge->from < 0 ? 2 * LOOSE_END : 0;
    to.x += edge->to < 0 ? 2 * LOOSE_END : 0;
    for (int i = 0; i < index; i++) {
        const WrittenEdge *other = &side->edges[i];
        bool is_twin = (other->from == edge->from && other->to == edge->to) ||
                       (other->from == edge->to && other->to == edge->from);
        from.y += 14 * is_twin;
        to.y += 14 * is_twin;
    }
    task_arrow_draw(ui, in_pixels(ui, from), in_pixels(ui, to), ui_length(ui, NODE / 2 + 4), edge->relation);
}

/* Terminals are round, and what is still to be rewritten is square. */
static void draw_node(Ui *ui, const WrittenNode *node, SDL_Point middle)
{
    const Colour colours[] = {[WRITTEN_TERMINAL] = COLOUR_GOOD,
                              [WRITTEN_NONTERMINAL] = COLOUR_MOVE,
                              [WRITTEN_ANY] = COLOUR_MUTED,
                              [WRITTEN_UNKNOWN] = COLOUR_DANGER};
    Rect box = rect_around(middle, NODE, NODE);
    int radius = node->kind == WRITTEN_NONTERMINAL ? 6 : NODE / 2;
    ui_fill(ui, box, radius, COLOUR_RAISED);
    ui_outline(ui, box, radius, 2, colours[node->kind]);
    ui_text(ui, (Rect){box.x, middle.y - 22, NODE, 16}, centred(style_plain(12, COLOUR_MUTED)), "%d",
            node->number);
    ui_text(ui, (Rect){middle.x - NODE, middle.y - 6, 2 * NODE, 18},
            outlined(centred(style_bold(13, colours[node->kind]))), "%s",
            node->symbol[0] ? node->symbol : "?");
}

static void draw_side(Ui *ui, const WrittenSide *side, Rect box, const char *title)
{
    ui_fill(ui, box, UI_RADIUS, COLOUR_INK);
    ui_text(ui, (Rect){box.x + 12, box.y + 6, box.w, 18}, style_bold(13, COLOUR_MUTED), "%s", title);
    if (side->node_count > MOST_TASKS)
        return;
    SDL_Point *places = lay_out(side, rect_inset(box, 8));
    for (int i = 0; i < side->edge_count && i < MOST_TASKS * 4; i++)
        draw_edge(ui, side, i, places);
    for (int i = 0; i < side->node_count; i++)
        draw_node(ui, &side->nodes[i], places[i]);
    free(places);
}

static void draw_legend(Ui *ui, Rect row)
{
    static const char *const meanings[RELATION_COUNT] = {"", "needs all", "needs one", "closes"};
    for (Relation relation = RELATION_STRONG; relation < RELATION_COUNT; relation++) {
        int middle = row.y + row.h / 2;
        task_arrow_draw(ui, in_pixels(ui, (SDL_Point){row.x, middle}),
                        in_pixels(ui, (SDL_Point){row.x + 50, middle}), 0, relation);
        row.x += 74 + ui_text(ui, (Rect){row.x + 56, row.y, 100, row.h}, style_plain(13, COLOUR_MUTED), "%s",
                              meanings[relation]);
    }
    ui_text(ui, (Rect){row.x, row.y, ui->width - row.x, row.h}, style_plain(13, COLOUR_MUTED),
            "Squares are rewritten further.");
}

static bool draw_rule(WorkbenchScreen *screen)
{
    Ui *ui = &screen->app->ui;
    ui_fill(ui, screen->stage, 0, COLOUR_VOID);
    if (!screen->book || screen->shown_rule >= screen->book->rule_count)
        return true;
    const WrittenRule *rule = &screen->book->rules[screen->shown_rule];
    Rect area = rect_inset(screen->stage, 14);
    int height = area.h - HEAD - LEGEND;
    draw_side(ui, &rule->left, (Rect){area.x, area.y, area.w, height / 3}, "Left: what it looks for");
    draw_side(ui, &rule->right, (Rect){area.x, area.y + height / 3 + 8, area.w, height * 2 / 3 - 8},
              "Right: what that becomes");
    draw_legend(ui, (Rect){area.x, area.y + height, area.w, LEGEND});
    int top = area.y + height + LEGEND;
    int width = ui_text(ui, (Rect){area.x, top, area.w / 2, 26},
                        style_bold(20, rule->is_legal ? COLOUR_GOLD : COLOUR_DANGER), "%s", rule->name);
    Words uses = rule->most != RULE_MOST_USES
                     ? words("%d to %d", rule->least, rule->most)
                     : words(rule->least ? "at least %d" : "any number", rule->least);
    ui_text(ui, (Rect){area.x + width + 16, top + 2, area.w - width - 16, 26}, style_plain(14, COLOUR_MUTED),
            "Weight %d" MIDDLE_DOT "Uses in a mission: %s", rule->weight, uses.text);
    Error verdict;
    error_set(&verdict, "Illegal. %s", rule->fault.message);
    if (!rule->is_legal)
        ui_paragraph(ui, area.x, top + 30, area.w, style_plain(14, COLOUR_DANGER), verdict.message);
    return true;
}

const Panel GRAMMAR_PANEL = {
    "Grammar", "graph", "The rules that write a quest's mission. Save their file, and they are read again.",
    draw, draw_rule};
