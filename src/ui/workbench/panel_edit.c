/* The tools, their options, and the validator's findings. */
#include "ui/workbench/screen.h"

enum { TOOLS_A_ROW = 5, OPTIONS_A_ROW = 7 };

static const struct {
    const char *name, *help;
    Artwork picture;
} TOOLS[TOOL_COUNT] = {
    {"Pin",
     "Pin a room, so that it stays as it is when the rest is made anew. L does this anywhere.",
     {"icons", "pin"}},
    {"Room", "Drag a rectangle to make a new room.", {"icons", "room"}},
    {"Brush", "Drag from a room to extend it, or from rock to begin one.", {"icons", "brush"}},
    {"Rock", "Drag a rectangle to fill it with rock.", {"icons", "rock"}},
    {"Erase", "Remove a monster, a thing, terrain, a door or an opening.", {"icons", "eraser"}},
    {"Door", "Click a wall between two rooms.", {"icons", "door"}},
    {"Arch", "A doorway without a door. Click a wall between two rooms.", {"icons", "archway"}},
    {"Secret", "A door that shows only from close by. The orb must not need it.", {"icons", "secret"}},
    {"Lock", "A door that needs the key of its colour.", {"items", "lock-0"}},
    {"Crack", "A wall that needs the bomb.", {"icons", "crack"}},
    {"Open", "Take away the whole wall between two rooms.", {"icons", "opening"}},
    {"Monster", "Place a monster or a boss.", {"monsters", "goblin"}},
    {"Key", "Place a key.", {"items", "key-0"}},
    {"Bomb", "Place the bomb, which opens cracked walls.", {"items", "bomb"}},
    {"Item", "Place an item.", {"items", "potion"}},
    {"Trap", "Place a trap.", {"items", "trap"}},
    {"Gold", "Place a treasure.", {"items", "treasure"}},
    {"Shop", "Place a shop with one ware.", {"items", "shop"}},
    {"Orb", "Move the orb, and the goal with it.", {"items", "orb"}},
    {"Start", "Choose the room where the party starts.", {"icons", "flag"}},
    {"Terrain", "Drag to paint terrain. Leave a harmless way through each room.", {"tiles", "barrel"}},
};

static void choose_tool(void *owner, int tool, int value)
{
    (void)value;
    ((WorkbenchScreen *)owner)->toolbox.tool = (Tool)tool;
}

static int *option_of(Toolbox *box)
{
    if (box->tool == TOOL_MONSTER)
        return &box->species;
    if (box->tool == TOOL_TERRAIN)
        return &box->terrain;
    return box->tool == TOOL_ITEM || box->tool == TOOL_SHOP ? &box->item : &box->key_style;
}

static void choose_option(void *owner, int option, int value)
{
    (void)value;
    *option_of(&((WorkbenchScreen *)owner)->toolbox) = option;
}

static void choose_duty(void *owner, int duty, int value)
{
    (void)value;
    ((WorkbenchScreen *)owner)->toolbox.duty = (Duty)duty;
}

static void undo(void *owner, int step, int value)
{
    (void)value;
    workbench_undo(((WorkbenchScreen *)owner)->workbench, step);
}

static void draw_option(WorkbenchScreen *screen, Rect box, int option)
{
    const Rules *rules = &screen->workbench->rules;
    Tool tool = screen->toolbox.tool;
    Offer offer = {
        .handler = choose_option, .which = option, .is_on = option == *option_of(&screen->toolbox)};
    Words help;
    if (tool == TOOL_MONSTER) {
        const Species *species = &rules->species[option];
        offer.label = species->name;
        help = words("%s, %s of tier %d. %s", species->name, species->boss ? "a boss" : "a monster",
                     species->tier, species->about);
        offer.picture = artwork_of_unit(rules, &(UnitView){.species = option});
    } else if (tool == TOOL_ITEM || tool == TOOL_SHOP) {
        Words effect = words_for_item(rules, &rules->items[option]);
        offer.label = rules->items[option].name;
        help = words("%s: %s", offer.label, effect.text);
        offer.picture =
            artwork_of_pickup(&(View){.rules = rules}, &(PickupView){ENTITY_ITEM, .what = option});
    } else if (tool == TOOL_TERRAIN && option < rules->terrain_count) {
        const Terrain *terrain = &rules->terrain[option];
        offer.label = terrain->name;
        help = words("%s. %s", terrain->name, terrain->about);
        offer.picture = (Artwork){"tiles", ""};
        text_print(offer.picture.name, sizeof offer.picture.name, "%s", terrain->id);
    } else if (tool == TOOL_TERRAIN) {
        offer.label = "Bare floor";
        help = words("%s", "Bare floor. It takes terrain away.");
        offer.picture = (Artwork){"icons", "eraser"};
    } else {
        offer.label = KEY_STYLE_NAMES[option];
        help = words_capitalised(offer.label);
        offer.picture = artwork_of_key(&(KeyView){.style = option});
    }
    offer.help = help.text;
    control_button(&screen->controls, box, offer);
}

static void draw_options(WorkbenchScreen *screen, Rect *column)
{
    const Rules *rules = &screen->workbench->rules;
    Tool tool = screen->toolbox.tool;
    int count = tool == TOOL_MONSTER                     ? rules->species_count
                : tool == TOOL_ITEM || tool == TOOL_SHOP ? rules->item_count
                : tool == TOOL_TERRAIN                   ? rules->terrain_count + 1
                : tool == TOOL_KEY || tool == TOOL_LOCK  ? KEY_STYLES
                                                         : 0;
    column_note(&screen->app->ui, column, COLOUR_MUTED, TOOLS[tool].help);
    Rect row = {0};
    for (int i = 0; i < count; i++) {
        row = i % OPTIONS_A_ROW ? row : column_take(column, 33);
        draw_option(screen, row_part(row, i % OPTIONS_A_ROW, OPTIONS_A_ROW), i);
    }
    if (tool != TOOL_MONSTER)
        return;
    static const char *const duties[][2] = {{"Roams", "It wanders its room"},
                                            {"Guards", "It stays at its post"},
                                            {"Patrols", "It walks between the doors"}};
    row = column_take(column, 26);
    for (Duty duty = DUTY_ROAMER; duty <= DUTY_PATROL; duty++)
        control_button(&screen->controls, row_part(row, (int)duty, 3),
                       (Offer){duties[duty][0], duties[duty][1], choose_duty, (int)duty,
                               .is_on = duty == screen->toolbox.duty});
}

static void draw(WorkbenchScreen *screen, Rect *column)
{
    Ui *ui = &screen->app->ui;
    const HistoryEntry *entry = level_history_entry(&screen->workbench->level_history);
    const ShownLevel *shown = screen->workbench->shown;
    if (!entry)
        return;
    Rect row = column_take(column, CONTROL_HEIGHT);
    KeyLabel key = ui_key_label(ui, ACTION_UNDO);
    control_button(
        &screen->controls, row_part(row, 0, 2),
        (Offer){"Undo", NULL, undo, -1, key.text, {"icons", "undo"}, .is_idle = entry->version == 0});
    control_button(
        &screen->controls, row_part(row, 1, 2),
        (Offer){"Redo", NULL, undo, 1, "Y", .is_idle = entry->version + 1 == entry->version_count});
    for (Tool tool = TOOL_PIN; tool < TOOL_COUNT; tool++) {
        row = tool % TOOLS_A_ROW ? row : column_take(column, 46);
        control_button(&screen->controls, row_part(row, (int)tool % TOOLS_A_ROW, TOOLS_A_ROW),
                       (Offer){TOOLS[tool].name, TOOLS[tool].help, choose_tool, (int)tool, NULL,
                               TOOLS[tool].picture, .is_on = tool == screen->toolbox.tool});
    }
    draw_options(screen, column);
    column_heading(ui, column, "The validator");
    if (shown->fault_count == 0)
        column_note(ui, column, COLOUR_GOOD, "This level can be finished.");
    for (int i = 0; i < shown->fault_count; i++) {
        Error line;
        error_set(&line, "%d. %s", i + 1,
                  shown->plan ? shown->faults[i].why.message : "There is no room yet.");
        column_note(ui, column, COLOUR_DANGER, line.message);
    }
}

const Panel EDIT_PANEL = {"Edit", "pencil",
                          "Paint rooms and terrain, and place doors, locks, keys and monsters.", draw, NULL};
