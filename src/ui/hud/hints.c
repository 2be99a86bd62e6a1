#include "ui/hud/hints.h"

const char *const HINT_NAMES[] = {
    "fall",     "fury",   "intent",  "blow",  "clue",     "tell",      "call",     "marks",   "push",
    "recharge", "banner", "death",   "fight", "end_turn", "deduction", "boss",     "retreat", "ability",
    "passing",  "item",   "orb",     "key",   "lock",     "trap",      "treasure", "shop",    "crack",
    "secret",   "travel", "satchel", "offer", "shrine",   NULL};

static unsigned when(bool condition, Hint hint)
{
    return (unsigned)condition << hint;
}

static bool anyone_can_attack(const View *view, Search *search)
{
    Route route;
    for (int hero = 0; hero < view->hero_count; hero++)
        for (int i = view->hero_count; i < view->unit_count; i++)
            if (view_route(view, search, hero, view->units[i].at, &route, NULL))
                return true;
    return false;
}

static unsigned hints_for_units(const View *view, Search *search)
{
    bool in_fight = view_enemy_count(view) > 0;
    bool can_attack = in_fight && anyone_can_attack(view, search);
    if (view->has_bands)
        return band_hints_relevant(view, can_attack) | when(!in_fight, HINT_TRAVEL) |
               when(in_fight && !can_attack, HINT_END_TURN) |
               when(view->campaign.build.carried_count > 0, HINT_SATCHEL);
    unsigned hints = when(!in_fight, HINT_TRAVEL) |
                     when(in_fight && view->campaign.mode == MODE_CAMPAIGN, HINT_ABILITY) |
                     when(view_enemy_count(view) > 1, HINT_PASSING) | when(can_attack, HINT_FIGHT) |
                     when(in_fight && !can_attack, HINT_END_TURN);
    for (int i = 0; i < view->unit_count; i++) {
        const UnitView *unit = &view->units[i];
        hints |= when(unit->is_boss, HINT_BOSS) |
                 when(!unit->is_hero && unit->mood == MOOD_RETREATING, HINT_RETREAT);
        hints |= when(!unit->is_hero && unit->types != view->rules->species[unit->species].suspects,
                      HINT_DEDUCTION);
    }
    return hints | when(view->campaign.fallen_count > 0, HINT_DEATH);
}

unsigned hints_relevant(const View *view, Search *search)
{
    unsigned hints = hints_for_units(view, search);
    if (view_enemy_count(view) > 0)
        return hints; /* the scenery can wait */
    for (int i = 0; i < view->pickup_count; i++) {
        const PickupView *pickup = &view->pickups[i];
        if (view_tile(view, pickup->at).sight != SIGHT_LIT)
            continue;
        hints |= when(pickup->kind == ENTITY_ORB && !pickup->sealed, HINT_ORB) |
                 when(pickup->kind == ENTITY_KEY && !pickup->sealed, HINT_KEY) |
                 when(pickup->kind == ENTITY_ITEM && !view->has_builds, HINT_ITEM) |
                 when(pickup->kind == ENTITY_TRAP, HINT_TRAP) |
                 when(pickup->kind == ENTITY_TREASURE, HINT_TREASURE) |
                 when(pickup->kind == ENTITY_SHOP && !view->has_builds, HINT_SHOP);
    }
    for (int tile = 0; tile < view->width * view->height; tile++) {
        for (Direction way = NORTH; view->tiles[tile].sight == SIGHT_LIT && way < DIRECTION_COUNT; way++) {
            Side side = view->tiles[tile].sides[way];
            hints |= when(side == SIDE_LOCKED, HINT_LOCK) | when(side == SIDE_CRACKED, HINT_CRACK) |
                     when(side == SIDE_SECRET, HINT_SECRET);
        }
    }
    return hints;
}

static HintCard card_of_scenery(Hint hint)
{
    switch (hint) {
    case HINT_LOCK:
        return (HintCard){{"items", "lock-0"},
                          "A locked door",
                          words("The key of the same colour and shape lies somewhere on this floor.")};
    case HINT_ITEM:
        return (HintCard){{"items", "potion"},
                          "An item",
                          words("Whoever steps on it uses it at once, even a monster. To choose who, pick a "
                                "hero and send them.")};
    case HINT_TRAP:
        return (HintCard){
            {"items", "trap"},
            "A trap",
            words("It hurts the first hero to step on it. The party walks around when it can.")};
    case HINT_TREASURE:
        return (HintCard){
            {"items", "treasure"}, "Treasure", words("Step on it to take the gold, which shops accept.")};
    case HINT_SHOP:
        return (HintCard){
            {"items", "shop"},
            "A shop",
            words("Point at it to see its price. A hero who steps on it with enough gold buys.")};
    case HINT_CRACK:
        return (HintCard){{"items", "bomb"}, "A cracked wall", words("Find the bomb, and it comes down.")};
    default:
        return (HintCard){{"icons", "hint"},
                          "A secret door",
                          words("They show when a hero passes close by. The orb never needs one.")};
    }
}

static HintCard card_of(const Ui *ui, const View *view, Hint hint)
{
    KeyLabel explore = ui_key_label(ui, ACTION_EXPLORE);
    KeyLabel end_turn = ui_key_label(ui, ACTION_END_TURN);
    KeyLabel ability = ui_key_label(ui, ACTION_ABILITY);
    KeyLabel rally = ui_key_label(ui, ACTION_RALLY);
    KeyLabel goal = ui_key_label(ui, ACTION_GO_TO_GOAL);
    KeyLabel target = ui_key_label(ui, ACTION_NEXT_TARGET);
    KeyLabel confirm = ui_key_label(ui, ACTION_CONFIRM);
    bool by_mouse = ui->device == DEVICE_MOUSE;
    switch (hint) {
    case HINT_TRAVEL:
        return (HintCard){
            {"icons", "explore"},
            "Find the orb",
            by_mouse ? words("Click any floor and the whole party walks there. Or press %s to explore.",
                             explore.text)
                     : words("Press %s to explore. Or move the cursor, and press %s to walk the party there.",
                             explore.text, confirm.text)};
    case HINT_FIGHT:
        return (HintCard){{"icons", "sword"},
                          "Monsters!",
                          by_mouse ? words("Point at one to see how a fight would go, and click to attack. "
                                           "Each hero attacks once a turn.")
                                   : words("Press %s to see how a fight would go, and %s to attack. Each "
                                           "hero attacks once a turn.",
                                           target.text, confirm.text)};
    case HINT_END_TURN:
        return (HintCard){
            {"icons", "end-turn"},
            "Nobody can attack now",
            view->has_bands
                ? words("Step out of harm's way if you can. Then end the turn with %s.", end_turn.text)
                : words("Move, or bring everyone up with %s. Then end the turn with %s.",
                        ui_key_label(ui, ACTION_RALLY).text, end_turn.text)};
    case HINT_DEDUCTION:
        return (HintCard){{"types", "unknown"},
                          "That blow was a clue",
                          words("Damage gives away a species' hidden type. A hero who beats it deals double "
                                "and takes half.")};
    case HINT_BOSS:
        return (HintCard){{"items", "seal"},
                          "A boss",
                          words("It never leaves its room, and what it guards stays sealed while it lives.")};
    case HINT_RETREAT:
        return (HintCard){
            {"moods", "retreating"},
            "Monsters learn too",
            words("This one knows that it is outmatched. It will run for a while, then turn and fight.")};
    case HINT_ABILITY:
        return (HintCard){{"abilities", "leap"},
                          "Every hero has an ability",
                          words("Press %s to see and aim it. It costs no move and no attack, but needs some "
                                "turns to be ready again.",
                                ability.text)};
    case HINT_PASSING:
        return (HintCard){{"icons", "move"},
                          "Nobody blocks the way",
                          words("Heroes and monsters pass over each other. Only distance, walls and doors "
                                "keep a hero safe.")};
    case HINT_DEATH:
        return (HintCard){
            {"icons", "life"},
            "A life is lost",
            words(
                "A recruit arrives in the start room; %s calls them over. With no lives left, the run ends.",
                rally.text)};
    case HINT_SATCHEL:
        return (HintCard){
            {"icons", "satchel"},
            "The satchel",
            words("%s, then choose who uses it or where it lands. It costs no move and no attack, and the "
                  "satchel holds only %d.",
                  by_mouse ? "Click a thing above"
                           : words("Pick a thing with %s", ui_key_label(ui, ACTION_SATCHEL).text).text,
                  view->rules->rewards.satchel)};
    case HINT_ORB:
        return (HintCard){
            {"items", "orb"},
            "The orb",
            words("Step on it to win the floor; %s takes you there. Loot left behind is lost.", goal.text)};
    case HINT_KEY:
        return (HintCard){{"items", "key-0"},
                          "A key",
                          words("It opens every lock of its colour, for good. %s fetches it.", goal.text)};
    default: return card_of_scenery(hint);
    }
}

void hint_draw(Ui *ui, const View *view, const Outlook *outlook, Hint hint, SDL_Point top, int width)
{
    HintCard card = hint <= HINT_BANNER ? band_hint_card(ui, view, outlook, hint) : card_of(ui, view, hint);
    TextStyle prose = style_plain(14, COLOUR_TEXT);
    int text_width = width - 78;
    Rect panel = {top.x - width / 2, top.y, width,
                  SDL_max(ui_paragraph_height(ui, text_width, prose, card.text.text) + 38, 58)};
    ui_panel(ui, panel, COLOUR_PANEL, COLOUR_GOLD);
    bool pointed = ui_hotspot(ui, panel, ACTION_DISMISS_HINT, 0);
    ui_artwork(ui, card.picture, (Rect){panel.x + 12, panel.y + (panel.h - 40) / 2, 40, 40}, 1);
    ui_text(ui, (Rect){panel.x + 64, panel.y + 8, text_width, 20}, style_bold(16, COLOUR_GOLD), "%s",
            card.title);
    ui_paragraph(ui, panel.x + 64, panel.y + 29, text_width, prose, card.text.text);
    Rect button = {panel.x + panel.w - 62, panel.y + 7, 54, 20};
    ui_fill(ui, button, 5, pointed ? COLOUR_EDGE : COLOUR_RAISED);
    ui_text(ui, button, centred(style_bold(12, COLOUR_TEXT)), "Got it");
}
