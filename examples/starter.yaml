# A ship for hullcheck to start from.     hullcheck check ship.yaml -o report.pdf
# Bare numbers: m for positions and main dimensions, mm for scantlings and spacings, MPa, kPa, kNm,
# K. Any may be written with a unit instead, such as 0.5 in. Tension and hogging are positive.
format: 1
ship:
  name: Coastal trader
  revision: A
  length: 100
  breadth: 16
  depth: 8.5
  draught: 5.5
  block_coefficient: 0.75

criteria: [core, iacs]          # sets or single criteria; see hullcheck criteria

sections:
  - name: Midship
    x: 50                       # forward of the aft end
    symmetric: true             # the port half is drawn, and mirrored
    web_frame_spacing: 2400
    material: A                 # inherited by the panels
    panels:
      - name: Bottom
        role: bottom            # says where the sea is and which way the stiffeners point
        path: [[0, 0], [6.8, 0]]    # [y, z] along the plate's mid-line
        strakes: [{width: 900, thickness: 15}, {thickness: 13}]
        corrosion: 1
        stiffeners: [{profile: T 220x10+90x12, first: 0, spacing: 620, count: 11}]
      - {name: Bilge, role: bilge, path: [[6.8, 0], [8, 1.2]], radius: 1.2, thickness: 13, corrosion: 1}
      - name: Side
        role: side
        path: [[8, 1.2], [8, 8.5]]
        thickness: 11
        corrosion: 1
        stiffeners: [{profile: HP 220x10, first: 100, spacing: 600, count: 12}]
      - name: Deck
        role: deck
        path: [[8, 8.5], [0, 8.5]]
        thickness: 13
        material: AH32
        corrosion: 1
        stiffeners: [{profile: HP 200x10, first: 560, spacing: 620, count: 13, tilt: 1}]

load_cases:
  - name: Hogging
    still_water_moment: 70000
    wave_moment: hogging        # the UR S11 value; or give kNm
    still_water_shear: 3000
    wave_shear: positive
    draught: 5.5
    wave_head: 2.5              # raises the waterline
  - name: Sagging in the sun
    still_water_moment: -50000
    wave_moment: sagging
    still_water_shear: -3000
    wave_shear: negative
    draught: 5.5
    temperature:                # changes from the stress-free state
      by_height: [[5.3, 0], [5.8, 10]]
      add: {Deck: 20}

deckhouses:
  - name: Accommodation
    start: 35
    end: 65
    hull: Midship
    # centroid is above the house's own base
    house: {area: 0.11, inertia: 0.09, centroid: 2.0, height: 2.7, shear_area: 0.035, material: A}
    support: {stiffness: 8}     # of the deck under the house sides, N/mm for each mm of length
