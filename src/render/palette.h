/* The colours that the art and the interface share. */
#pragma once

#include "game/rules/combat.h"

#include <SDL.h>

typedef SDL_Color Colour;

#define RGB(hex) ((Colour){(hex) >> 16 & 0xff, (hex) >> 8 & 0xff, (hex)&0xff, 0xff})

#define COLOUR_VOID RGB(0x0c0b12)
#define COLOUR_INK RGB(0x14111c)
#define COLOUR_PANEL RGB(0x1c1a29)
#define COLOUR_RAISED RGB(0x2b283e)
#define COLOUR_EDGE RGB(0x3a3652)
#define COLOUR_FAINT RGB(0x6b6685)
#define COLOUR_MUTED RGB(0xa9a4bf)
#define COLOUR_TEXT RGB(0xf1e7d0)
#define COLOUR_WHITE RGB(0xffffff)
#define COLOUR_GOLD RGB(0xf2c14e)
#define COLOUR_DANGER RGB(0xf2665e)
#define COLOUR_GOOD RGB(0x6fcf7a)
#define COLOUR_ABILITY RGB(0xc9a2ff)
#define COLOUR_MOVE RGB(0x7cc7ff)

static inline Colour colour_of_type(CombatType type)
{
    const Colour colours[TYPE_COUNT] = {RGB(0xe0914f), RGB(0xefe6c8), RGB(0xef6a86), RGB(0x7ed26a),
                                        RGB(0x6db4f5)};
    return colours[type];
}

/* Opacity runs from 0 to 1. */
static inline Colour colour_fade(Colour colour, float opacity)
{
    colour.a = (Uint8)((float)colour.a * SDL_clamp(opacity, 0.0F, 1.0F));
    return colour;
}

static inline Colour colour_mix(Colour from, Colour to, float share)
{
    return (Colour){(Uint8)((float)from.r + (float)(to.r - from.r) * share),
                    (Uint8)((float)from.g + (float)(to.g - from.g) * share),
                    (Uint8)((float)from.b + (float)(to.b - from.b) * share), from.a};
}
