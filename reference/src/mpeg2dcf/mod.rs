//! OMA MPEG2DCF key stream messages.
