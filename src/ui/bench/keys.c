/* What the keys and the pointer do on the workbench, once the controls have had their turn. */
#include "ui/bench/bench.h"

static void use_pointer(Bench *bench, const Input *input)
{
    Point at = {0};
    Direction side = NORTH;
    bool is_on_map = bench_pointed_tile(bench, &at, &side);
    switch (input->kind) {
    case INPUT_DRAG:
        if (bench->zoom > 0)
            camera_drag(&bench->camera, input->motion);
        break;
    case INPUT_WHEEL:
        if (is_on_map && input->motion.y)
            bench_zoom(bench, input->motion.y > 0 ? 1 : -1, input->pixel);
        break;
    case INPUT_CLICK:
        if (is_on_map && bench->picks_start)
            bench_play(bench, &at);
        else if (is_on_map && bench->tab == TAB_EDIT)
            tools_press(bench, at, side);
        else if (is_on_map && bench->tab == TAB_RECIPE)
            tools_toggle_pin(bench, at);
        break;
    case INPUT_POINT: tools_drag(bench, at); break;
    case INPUT_RELEASE: tools_release(bench); break;
    default: break;
    }
}

static void escape(Bench *bench)
{
    if (bench->studio->work != WORK_NONE || bench->studio->trouble.message[0])
        studio_cancel(bench->studio);
    else if (bench->picks_start)
        bench->picks_start = false;
    else if (bench->controls.focus)
        bench->controls.focus = 0;
    else
        bench_leave(bench);
}

static void use_key_with_control(Bench *bench, Keystroke key)
{
    if (key >= '1' && key < '1' + OVERLAY_COUNT)
        bench->overlays ^= 1U << (key - '1');
    else if (key == SDLK_c)
        files_copy_code(bench);
    else if (key == SDLK_v)
        files_paste_code(bench);
    else if (key == SDLK_s)
        files_save_level(bench);
}

static void use_key_once(Bench *bench, const Input *input)
{
    Point at = {0};
    Direction side = NORTH;
    if (input->with_control)
        use_key_with_control(bench, input->key);
    else if (input->action == ACTION_DESIGNER)
        bench_leave(bench);
    else if (menu_action(input) == ACTION_MENU)
        escape(bench);
    else if (input->key >= '1' && input->key < '1' + TAB_COUNT)
        bench_show_tab(bench, (Tab)(input->key - '1'));
    else if (input->key == SDLK_p)
        bench_play(bench, NULL);
    else if (input->key == SDLK_l && bench_pointed_tile(bench, &at, &side))
        tools_toggle_pin(bench, at);
    else if (input->key == SDLK_SPACE && bench->tab == TAB_WATCH)
        bench->studio->viewing.is_paused = !bench->studio->viewing.is_paused;
    else if (input->key == SDLK_b) {
        bench_show_tab(bench, TAB_TEST);
        studio_send_bots(bench->studio, bench->persona);
    }
}

/* Returns false for a key that must not repeat. */
static bool use_key(Bench *bench, const Input *input)
{
    Studio *studio = bench->studio;
    Action arrow = menu_action(input);
    bool is_plain = !input->with_control;
    StageKind first = input->action == ACTION_REGENERATE ? STAGE_LAYOUT
                      : input->key == SDLK_s             ? STAGE_STRUCTURE
                      : input->key == SDLK_m             ? STAGE_POPULATE
                                                         : STAGE_KIND_COUNT;
    if (is_plain && first != STAGE_KIND_COUNT) {
        /* A held key asks for the next level only when the last has come. */
        if (!input->is_repeat || studio->work == WORK_NONE)
            bench_regenerate(bench, first, 0);
    } else if (input->action == ACTION_UNDO || input->key == SDLK_y) {
        tools_release(bench);
        studio_undo(studio, input->action == ACTION_UNDO ? -1 : 1);
    } else if (arrow == ACTION_LEFT || arrow == ACTION_RIGHT) {
        tools_release(bench);
        studio_turn_page(studio, arrow == ACTION_LEFT ? -1 : 1);
    } else if (input->action == ACTION_ZOOM_IN || input->action == ACTION_ZOOM_OUT) {
        bench_zoom(bench, input->action == ACTION_ZOOM_IN ? 1 : -1, rect_middle(bench->camera.clear));
    } else if (input->key == SDLK_n && bench->tab == TAB_WATCH) {
        studio->viewing.is_paused = studio->viewing.owes_step = true;
    } else {
        return false;
    }
    return true;
}

bool bench_input(App *app, const Input *input)
{
    Bench *bench = app->bench;
    if (input->action == ACTION_FULLSCREEN)
        return false;
    if (bench->message_left > 0 &&
        (input->kind == INPUT_CLICK || (input->kind == INPUT_ACTION && !input->typed[0])))
        bench->message_left = 0;
    if (controls_input(&bench->controls, input))
        return true;
    if (input->device == DEVICE_MOUSE)
        use_pointer(bench, input);
    else if (!use_key(bench, input) && !input->is_repeat)
        use_key_once(bench, input);
    return true;
}
