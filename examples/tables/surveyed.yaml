# A coastal trader at survey, read from the tables beside this file. The figures are illustrative.
format: 1
ship: {name: Coastal trader, revision: Survey, length: 100, breadth: 16, depth: 8.5, draught: 5.5, block_coefficient: 0.75}
criteria: [core, iacs]

sections:
  - name: Midship
    x: 50
    symmetric: true
    web_frame_spacing: 2400
    panels: {file: scantlings.csv}

gaugings: {file: gaugings.csv}

load_cases:
  - name: Hogging
    still_water_moment: {file: still-water.csv, limit: max, frames: {file: frames.csv}}
    still_water_shear: {file: still-water.csv, limit: max, frames: {file: frames.csv}}
    wave_moment: hogging
    wave_shear: positive
    draught: 5.5
    wave_head: 2.5
  - name: Sagging
    still_water_moment: {file: still-water.csv, limit: min, frames: {file: frames.csv}}
    still_water_shear: {file: still-water.csv, limit: min, frames: {file: frames.csv}}
    wave_moment: sagging
    wave_shear: negative
    draught: 5.5
