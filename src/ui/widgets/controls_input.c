#include "base/numbers.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/menu.h"

enum { WHEEL_STEP = 44, KEY_STEPS = 40 };

static void call(Controls *controls, const Control *control, int value)
{
    if (control->handler)
        control->handler(controls->owner, control->which, value);
}

static void drag_to(Controls *controls, SDL_Point pixel)
{
    Control *slider = &controls->held;
    Rect track = ui_pixels(controls->ui, rect_inset(slider->box, 7));
    int value = span_value(slider->span, (double)(pixel.x - track.x) / int_max(track.w, 1));
    if (value == slider->span.value)
        return;
    slider->span.value = value;
    call(controls, slider, value);
}

static void nudge(Controls *controls, Control *slider, int step)
{
    Span *span = &slider->span;
    int value = span_value(*span, span_place(*span) + (double)step / KEY_STEPS);
    if ((value - span->value) * step <= 0)
        value = span->value + step;
    if (value < span->low || value > span->high)
        return;
    span->value = value;
    call(controls, slider, value);
}

static void finish_typing(Controls *controls)
{
    Control field = controls->held;
    controls->held.handler = NULL;
    if (!controls->is_untouched)
        call(controls, &field, 0);
}

static void press(Controls *controls, const Control *control)
{
    if (control->kind == CONTROL_FIELD) {
        controls->held = *control;
        controls->is_untouched = true;
        text_print(controls->typed, sizeof controls->typed, "%s", control->text);
    } else if (control->kind != CONTROL_SLIDER) {
        call(controls, control, 0);
    }
}

/* A click elsewhere finishes the typing, and then counts as usual. */
static bool type(Controls *controls, const Input *input)
{
    Action action = menu_action(input);
    if (input->device == DEVICE_MOUSE) {
        if (input->kind == INPUT_CLICK || input->kind == INPUT_ACTION)
            finish_typing(controls);
        return false;
    }
    if (action == ACTION_MENU) {
        controls->held.handler = NULL;
    } else if (action == ACTION_CONFIRM || action == ACTION_DOWN || action == ACTION_UP) {
        finish_typing(controls);
    } else if (controls->is_untouched) {
        char fresh[CONTROL_TEXT_SIZE] = "";
        controls->is_untouched = !input_edit_text(input, fresh, sizeof fresh);
        if (!controls->is_untouched)
            memcpy(controls->typed, fresh, sizeof fresh);
    } else {
        input_edit_text(input, controls->typed, sizeof controls->typed);
    }
    return true;
}

static void move_focus(Controls *controls, int step)
{
    controls->focus = (controls->focus ? controls->focus - 1 + step + controls->count
                       : step > 0      ? 0
                                       : controls->count - 1) %
                          controls->count +
                      1;
    controls->drags++;
    const Control *control = &controls->list[controls->focus - 1];
    Rect window = controls->window;
    if (control->scrolls)
        controls->scroll += int_max(control->box.y + control->box.h - window.y - window.h, 0) -
                            int_max(window.y - control->box.y + 24, 0);
}

static bool use_keys(Controls *controls, const Input *input)
{
    Action action = menu_action(input);
    if (controls->count > 0 && (action == ACTION_UP || action == ACTION_DOWN)) {
        move_focus(controls, action == ACTION_UP ? -1 : 1);
        return true;
    }
    if (controls->focus == 0 || controls->focus > controls->count)
        return false;
    Control *control = &controls->list[controls->focus - 1];
    int step = (action == ACTION_RIGHT) - (action == ACTION_LEFT);
    if (action == ACTION_CONFIRM)
        press(controls, control);
    else if (step && control->kind == CONTROL_SLIDER)
        nudge(controls, control, step);
    else if (step && control->kind == CONTROL_CHOICE)
        call(controls, control, step);
    else
        return false;
    return true;
}

static bool use_pointer(Controls *controls, const Input *input)
{
    Rect window = ui_pixels(controls->ui, controls->window);
    if (input->kind == INPUT_WHEEL && SDL_PointInRect(&input->pixel, &window)) {
        controls->scroll -= WHEEL_STEP * input->motion.y;
        return true;
    }
    if (input->kind == INPUT_CLICK || input->kind == INPUT_ACTION)
        controls->focus = 0;
    if (input->action != ACTION_CONTROL || input->index >= controls->count)
        return false;
    const Control *control = &controls->list[input->index];
    if (control->kind == CONTROL_SLIDER && control->handler) {
        controls->held = *control;
        controls->drags++;
        drag_to(controls, input->pixel);
    }
    press(controls, control);
    return true;
}

bool controls_input(Controls *controls, const Input *input)
{
    if (!controls->ui)
        return false;
    if (controls->held.handler && controls->held.kind == CONTROL_FIELD && type(controls, input))
        return true;
    if (controls->held.handler && controls->held.kind == CONTROL_SLIDER) {
        if (input->kind == INPUT_POINT) {
            drag_to(controls, input->pixel);
            return true;
        }
        controls->held.handler = NULL;
    }
    return input->device == DEVICE_MOUSE ? use_pointer(controls, input) : use_keys(controls, input);
}
