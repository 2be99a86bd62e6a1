#include "ui/screens/run_summary.h"

#include "ui/build_words.h"
#include "ui/screens/catalogue.h"

enum { PARTY_HEIGHT = 176, RELIC_ROW = 34 };

static int wound_of(const Event *event, int hero_count)
{
    bool is_blow = event->kind == EVENT_STRIKE || event->kind == EVENT_COUNTER;
    bool is_harm = event->kind == EVENT_HURT || event->kind == EVENT_SPORES;
    return (is_blow && event->other < hero_count) || (is_harm && event->unit < hero_count) ? event->amount
                                                                                           : 0;
}

WorstFight worst_fight_of(const Recording *recording, int hero_count)
{
    WorstFight worst = {.species = NOBODY};
    WorstFight fight = worst;
    int dealt[MOST_SPECIES] = {0};
    bool is_on = false;
    for (const Step *step = recording->steps; step < recording->steps + recording->step_count; step++) {
        for (int i = 0; !step->undone_at && i < step->event_count; i++) {
            const Event *event = &recording->events.items[step->first_event + i];
            if (event->kind == EVENT_FIGHT_BEGINS) {
                fight = (WorstFight){0, recording->segments[step->segment].depth, 1, NOBODY};
                SDL_zeroa(dealt);
            }
            is_on = event->kind == EVENT_FIGHT_BEGINS || (is_on && event->kind != EVENT_FIGHT_ENDS);
            if (!is_on)
                continue;
            int wound = wound_of(event, hero_count);
            fight.wounds += wound;
            fight.turns += event->kind == EVENT_TURN;
            if (wound && (event->kind == EVENT_STRIKE || event->kind == EVENT_COUNTER)) {
                dealt[event->species] += wound;
                if (fight.species == NOBODY || dealt[event->species] > dealt[fight.species])
                    fight.species = event->species;
            }
            worst = fight.wounds >= worst.wounds ? fight : worst;
        }
    }
    return worst;
}

static void draw_hero(Ui *ui, const View *view, int place, Rect column)
{
    const UnitView *hero = &view->units[place];
    const PartyClass *class = class_of(view->rules, hero->class);
    CombatType type = type_set_member(hero->types, 0);
    ui_hotspot(ui, column, ACTION_POINT_AT_HERO, place);
    ui_artwork(ui, artwork_of_unit(view->rules, hero), (Rect){column.x + column.w / 2 - 30, column.y, 60, 60},
               hero->health ? 1 : 0.5F);
    Rect line = {column.x, column.y + 62, column.w, 18};
    ui_text(ui, line, centred(style_bold(15, colour_of_type(type))), "%s",
            title_of_hero(view->rules, type, hero->class));
    line.y += 18;
    ui_text(ui, line, centred(style_plain(13, COLOUR_MUTED)), "%s, %s", name_of_unit(view->rules, hero),
            words_for_count(hero->kills, "kill", "kills").text);
    line.y += 4;
    for (int i = 0; class && i < class->upgrade_count; i++) {
        if (!(hero->upgrades >> i & 1U))
            continue;
        line.y += 16;
        ui_text(ui, line, centred(style_plain(13, COLOUR_GOOD)), "%s", class->upgrades[i].passive.name);
    }
}

static Words words_for_theme(const View *view)
{
    static const char *const themes[FAMILY_COUNT] = {"steel and nerve alone",
                                                     "fire",
                                                     "water and ice",
                                                     "pushing monsters into things",
                                                     "calling types",
                                                     "blows between equals",
                                                     "the fallen"};
    const Build *build = &view->campaign.build;
    Family family = main_family(view);
    const HeldRelic *best = NULL;
    for (const HeldRelic *held = build->relics; held < build->relics + build->relic_count; held++)
        if (view->rules->relics[held->relic].family == family && (!best || held->uses > best->uses))
            best = held;
    return best ? words("A run about %s, led by %s.", family ? themes[family] : "no one family",
                        view->rules->relics[best->relic].passive.name)
                : words("A run of %s.", themes[family]);
}

void run_summary_draw_build(Ui *ui, const View *view, Rect area)
{
    const Build *build = &view->campaign.build;
    ui_fill(ui, area, UI_RADIUS, COLOUR_INK);
    area = rect_inset(area, 12);
    ui_text(ui, (Rect){area.x, area.y, area.w, 24},
            centred(style_bold(17, colour_of_family(main_family(view)))), "%s", words_for_theme(view).text);
    int step = area.w / view->hero_count;
    for (int i = 0; i < view->hero_count; i++)
        draw_hero(ui, view, i, (Rect){area.x + i * step, area.y + 32, step, PARTY_HEIGHT});
    int top = area.y + 32 + PARTY_HEIGHT;
    int rows = (area.y + area.h - top) / RELIC_ROW;
    int columns = int_max((build->relic_count + rows - 1) / rows, 3);
    step = area.w / columns;
    for (int i = 0; i < build->relic_count; i++) {
        Ware ware = ware_of_relic(view->rules, build->relics[i].relic);
        Rect cell = {area.x + i % columns * step, top + i / columns * RELIC_ROW, step, RELIC_ROW};
        ui_hotspot(ui, cell, ACTION_POINT_AT_RELIC, i);
        ui_artwork(ui, ware.picture, (Rect){cell.x, cell.y + 1, 30, 30}, 1);
        ui_text(ui, (Rect){cell.x + 36, cell.y, step - 38, 17}, style_bold(13, COLOUR_TEXT), "%s", ware.name);
        bool reacts = view->rules->relics[build->relics[i].relic].passive.reaction_count > 0;
        ui_text(ui, (Rect){cell.x + 36, cell.y + 15, step - 38, 16}, style_plain(12, COLOUR_MUTED), "%s",
                reacts ? words_for_count(build->relics[i].uses, "time", "times").text : "always at work");
    }
}

static void draw_line(Ui *ui, Rect *area, Artwork picture, Colour colour, Words text)
{
    TextStyle style = style_plain(14, colour);
    if (ui_paragraph_height(ui, area->w - 30, style, text.text) + 4 > area->h)
        return;
    int height = fact_draw(ui, picture, style, text, *area) - 3;
    area->y += height;
    area->h -= height;
}

static void draw_falls(Ui *ui, const View *view, Rect *area)
{
    enum { MOST_TOLD = 3 };
    const CampaignView *campaign = &view->campaign;
    const Rules *rules = view->rules;
    for (int i = int_max(campaign->fallen_count - MOST_TOLD, 0); i < campaign->fallen_count; i++) {
        const FallenHero *fall = &campaign->fallen[i];
        const Species *killer = fall->killer == KILLED_BY_TRAP ? NULL : &rules->species[fall->killer];
        draw_line(ui, area, killer ? artwork_named("monsters", killer->id) : (Artwork){"items", "trap"},
                  COLOUR_TEXT,
                  words("%s fell to the %s on floor %d.", rules->names[fall->name],
                        killer ? killer->name : "dungeon itself", fall->depth));
    }
}

void run_summary_draw_story(Ui *ui, const Play *play, WorstFight worst, Rect area)
{
    const View *view = &play->view;
    const Build *build = &view->campaign.build;
    FloorTally total = floor_tallies_sum(view->campaign.floors, view->campaign.floor_count);
    draw_line(ui, &area, (Artwork){"icons", "sword"}, COLOUR_TEXT,
              words("%s won, %s slain, %s.", words_for_count(build->fights_won, "fight", "fights").text,
                    words_for_count(total.kills, "monster", "monsters").text,
                    words_for_count(total.deaths, "fall", "falls").text));
    draw_line(ui, &area, (Artwork){"icons", "call"}, COLOUR_TEXT,
              build->right_calls || build->wrong_calls
                  ? words("Calls: %d right, %d wrong.", build->right_calls, build->wrong_calls)
                  : words("No type was ever called."));
    Words culprit = worst.species == NOBODY
                        ? words("%s", "")
                        : words(" The %s dealt the most.", view->rules->species[worst.species].name);
    if (worst.wounds)
        draw_line(ui, &area, (Artwork){"icons", "wound"}, COLOUR_TEXT,
                  words("The worst fight, on floor %d, cost %d health in %s.%s", worst.depth, worst.wounds,
                        words_for_count(worst.turns, "turn", "turns").text, culprit.text));
    draw_falls(ui, view, &area);
    const Deed *deeds[MOST_DEEDS];
    int count = live_run_deeds(play->live, deeds);
    Words list = {""};
    for (int i = 0; i < count; i++)
        list = words("%s%s%s", list.text, i ? ", " : "", deeds[i]->name);
    if (count)
        draw_line(ui, &area, (Artwork){"icons", "deed"}, COLOUR_GOLD, words("Deeds: %s.", list.text));
    if (play->unlocked.text[0])
        draw_line(ui, &area, (Artwork){"icons", "padlock"}, COLOUR_GOOD,
                  words("Unlocked: %s.", play->unlocked.text));
}

void run_summary_draw_ending(Ui *ui, const View *view, Rect area)
{
    int middle = area.x + area.w / 2;
    ui_picture(ui, "monsters", "heart", (Rect){middle - 70, area.y - 6, 140, 140}, 0.45F);
    ui_picture(ui, "items", "orb", (Rect){middle - 44, area.y + 34, 88, 88}, 1);
    ui_text(ui, (Rect){area.x, area.y + 138, area.w, 44}, centred(style_bold(36, COLOUR_GOLD)),
            "The Heart is still");
    static const char *const lines[] = {
        "It watched every blow that you struck, and bred each floor as its answer. It has no answer left.",
        "One by one the torches go out, and for the first time the walls stay where they are.",
        "The party climbs back by the light of the last orb, and comes out into an ordinary morning."};
    for (int i = 0; i < (int)SDL_arraysize(lines); i++)
        ui_text(ui, (Rect){area.x, area.y + 196 + 28 * i, area.w, 26}, centred(style_plain(18, COLOUR_TEXT)),
                "%s", lines[i]);
    int step = area.w / view->hero_count;
    for (int i = 0; i < view->hero_count; i++) {
        const UnitView *hero = &view->units[i];
        CombatType type = type_set_member(hero->types, 0);
        Rect line = {area.x + i * step, area.y + 404, step, 20};
        ui_artwork(ui, artwork_of_unit(view->rules, hero),
                   (Rect){line.x + step / 2 - 48, area.y + 304, 96, 96}, 1);
        ui_text(ui, line, centred(style_bold(15, colour_of_type(type))), "%s the %s",
                name_of_unit(view->rules, hero), title_of_hero(view->rules, type, hero->class));
        line.y += 21;
        ui_text(ui, line, centred(style_plain(14, COLOUR_MUTED)), "slew %d, and %s", hero->kills,
                hero->falls ? words("bears %s", words_for_count(hero->falls, "scar", "scars").text).text
                            : "never fell");
    }
}
