#include "chips/opll_envelope.h"

/* A rate's top four bits pick a bit of the sample counter to step on, until they pass these. */
enum { FAST_ATTACK = 12, FAST_DECAY = 13, INSTANT = 15 };

const dc_field dc_opll_envelope_fields[] = {
    DC_FIELD_MAX("stage", dc_opll_envelope, stage, DC_OPLL_STAGES - 1),
    DC_FIELD_MAX("loudness", dc_opll_envelope, loudness, DC_OPLL_QUIETEST),
    DC_END,
};

/* A rate's low two bits take 4, 5, 6 or 7 turns out of 8. */
static unsigned takes_turn(unsigned rate, unsigned turn)
{
    static const uint8_t turns[4] = {0xAA, 0xBA, 0xEE, 0xFE};
    return turns[rate & 3] >> (turn & 7) & 1;
}

/* Fast rates double their step instead, for 0 to 3 quarters of the time. */
static unsigned hurries(unsigned rate, unsigned counter)
{
    return takes_turn(rate, counter >> 1 & 6);
}

static unsigned turn_bits(unsigned rate)
{
    return FAST_DECAY - rate / 4;
}

static unsigned attack_step(unsigned level, unsigned rate, unsigned counter)
{
    if (rate / 4 == INSTANT)
        return 0; /* set during an attack, it pauses it */
    if (rate / 4 >= FAST_ATTACK)
        return (level >> (16 - rate / 4 - hurries(rate, counter))) + 1;
    /* A slow attack makes its steps in bursts of four. */
    bool due = counter % (1U << turn_bits(rate)) < 4;
    return due && takes_turn(rate, counter >> turn_bits(rate)) ? (level >> 4) + 1 : 0;
}

static unsigned decay_step(unsigned rate, unsigned counter)
{
    switch (rate / 4) {
    case INSTANT: return 2;
    case FAST_DECAY + 1: return 1 + hurries(rate, counter);
    case FAST_DECAY: return hurries(rate, counter) | (counter & 1);
    default:
        return counter % (1U << turn_bits(rate)) ? 0 : takes_turn(rate, counter >> turn_bits(rate));
    }
}

/* Leaves every stage whose goal is reached. */
static bool move_on(dc_opll_envelope *envelope, const dc_opll_contour *contour)
{
    bool attacks = envelope->stage == DC_OPLL_DAMP && dc_opll_level(envelope) >= DC_OPLL_OFF;
    if (attacks) {
        envelope->stage = DC_OPLL_ATTACK;
        if (contour->rates[DC_OPLL_ATTACK] / 4 == INSTANT)
            envelope->loudness = DC_OPLL_QUIETEST;
    }
    if (envelope->stage == DC_OPLL_ATTACK && dc_opll_level(envelope) == 0)
        envelope->stage = DC_OPLL_DECAY;
    if (envelope->stage == DC_OPLL_DECAY && dc_opll_level(envelope) / 8 == contour->sustain_level)
        envelope->stage = DC_OPLL_SUSTAIN;
    return attacks;
}

bool dc_opll_envelope_clock(dc_opll_envelope *envelope, const dc_opll_contour *contour,
                            unsigned counter)
{
    if (move_on(envelope, contour))
        return true;
    unsigned rate = contour->rates[envelope->stage];
    if (!rate)
        return false;
    if (envelope->stage == DC_OPLL_ATTACK) {
        envelope->loudness += attack_step(dc_opll_level(envelope), rate, counter);
    } else {
        unsigned step = decay_step(rate, counter);
        envelope->loudness -= DC_MIN(step, envelope->loudness);
    }
    return move_on(envelope, contour);
}

uint32_t dc_opll_envelope_rest(const dc_opll_envelope *envelope, const dc_opll_contour *contour,
                               unsigned counter)
{
    unsigned rate = contour->rates[envelope->stage];
    bool attacking = envelope->stage == DC_OPLL_ATTACK;
    if (!rate || (!attacking && !envelope->loudness))
        return DC_NEVER;
    if (rate / 4 >= FAST_ATTACK)
        return 1;
    unsigned turn = 1U << turn_bits(rate), into = counter % turn;
    return attacking && into < 3 ? 1 : turn - into;
}
