# A 120 m car and passenger ferry: a steel hull with a two-tier aluminium deckhouse.
#
# The house is 72 m long and stands 2 m in from the ship's side. It bends with the hull only as
# far as the beams and bulkheads under it pull it down, and in the sun it expands twice as much
# as the steel. The hull is sized without it.
#
# Bare numbers are m for x, y and z, mm for scantlings, kNm, kN, kPa and K.
format: 1
criteria: [core, iacs]

ship:
  name: Island ferry
  revision: A
  length: 120
  breadth: 21
  depth: 13
  draught: 5.2
  block_coefficient: 0.62

sections:
  - name: Midship
    x: 60
    symmetric: true
    web_frame_spacing: 2400
    material: A
    panels:
      - name: Bottom
        role: bottom
        path: [[0, 0], [8.4, 0]]
        corrosion: 1
        strakes:
          - {width: 900, thickness: 13}    # keel
          - {thickness: 11}
        stiffeners:
          - {profile: HP 200x9, first: 600, spacing: 600, count: 6}
          - {profile: HP 200x9, first: 4800, spacing: 600, count: 6}
      - name: Bilge
        role: bilge
        path: [[8.4, 0], [10.5, 2.1]]
        radius: 2.1
        thickness: 12
        corrosion: 1
      - name: Side
        role: side
        path: [[10.5, 2.1], [10.5, 13]]
        corrosion: 1
        strakes:
          - {width: 5200, thickness: 10.5}
          - {width: 4200, thickness: 9}
          - {thickness: 10}                # sheer strake
        stiffeners:
          - {profile: HP 180x9, first: 550, spacing: 600, count: 8}
          - {profile: HP 140x8, first: 5900, spacing: 630, count: 8}
      - name: Tank top
        role: inner-bottom
        path: [[0, 2.1], [10.5, 2.1]]
        thickness: 9
        corrosion: 1
        stiffeners:
          - {profile: HP 160x8, first: 600, spacing: 600, count: 6}
          - {profile: HP 160x8, first: 4800, spacing: 600, count: 6}
          - {profile: HP 160x8, at: [9100, 9800]}
      - name: Centre girder
        role: girder
        path: [[0, 0], [0, 2.1]]
        thickness: 11
        corrosion: 1
        stiffeners:
          - {profile: FB 120x10, at: [700, 1400], toward: outboard}
      - name: Inner girder
        role: girder
        path: [[4.2, 0], [4.2, 2.1]]
        thickness: 10
        corrosion: 1
        stiffeners:
          - {profile: FB 120x10, at: [700, 1400], toward: outboard}
      - name: Outer girder
        role: girder
        path: [[8.4, 0], [8.4, 2.1]]
        thickness: 10
        corrosion: 1
        stiffeners:
          - {profile: FB 120x10, at: [700, 1400], toward: inboard}
      - name: Car deck
        role: deck
        wetted: false
        path: [[0, 7.4], [10.5, 7.4]]
        thickness: 12                      # for the wheel loads, which are not assessed here
        corrosion: 1
        stiffeners:
          - {profile: HP 220x10, first: 300, spacing: 600, count: 17}
      - name: Upper deck
        role: deck
        path: [[0, 13], [10.5, 13]]
        thickness: 9
        corrosion: 1
        stiffeners:
          - {profile: HP 140x8, first: 300, spacing: 600, count: 17}

deckhouses:
  - name: Passenger house
    start: 24
    end: 96
    hull: Midship                          # the section stands for the hull all along the house
    house:                                 # drawn like a section, in the ship's axes
      symmetric: true
      web_frame_spacing: 1200
      material: 5083-H116
      panels:
        - name: House side
          role: side
          path: [[8.5, 13], [8.5, 18.6]]
          strakes:
            - {width: 1000, thickness: 10} # takes the shear from the deck
            - {thickness: 7}
          openings:                        # two rows of windows
            - {at: 1600, width: 900}
            - {at: 4400, width: 900}
          stiffeners:
            - {profile: T 80x5+40x6, at: [350, 700, 1050, 2150, 2500, 3150, 3500, 3850, 4950, 5300], material: 6082-T6}
        - name: Lounge deck
          role: deck
          path: [[0, 15.8], [8.5, 15.8]]
          thickness: 5
          stiffeners:
            - {profile: T 70x4+35x5, first: 175, spacing: 350, count: 24, material: 6082-T6}
        - name: Sun deck
          role: deck
          path: [[0, 18.6], [8.5, 18.6]]
          thickness: 6
          stiffeners:
            - {profile: T 70x4+35x5, first: 175, spacing: 350, count: 24, material: 6082-T6}
    support:
      deck: {breadth: 21, offset: 2, thickness: 9}
      beams:
        - {profile: T 800x10+250x16, spacing: 2400}    # clear span over the cars
      points:                              # stair towers, as partial bulkheads at each side
        - {x: 24, bulkhead: {thickness: 7, height: 2.8}}
        - {x: 60, bulkhead: {thickness: 7, height: 2.8}}
        - {x: 96, bulkhead: {thickness: 7, height: 2.8}}
    # expansion_joints: [48, 72]           # these would unload the house, and load the deck

# A ferry's fine ends leave it hogging in still water in every condition.
load_cases:
  - name: Full load on a crest
    still_water_moment: &full [[0, 0], [24, 95000], [48, 200000], [60, 215000], [72, 195000], [96, 80000], [120, 0]]
    still_water_shear: 1500
    wave_moment: hogging
    wave_shear: positive
    draught: 5.2
    wave_head: 2.5
    pressures: {Car deck: 20, Upper deck: 5}
  - name: Light in a trough
    still_water_moment: [[0, 0], [24, 40000], [60, 90000], [96, 35000], [120, 0]]
    still_water_shear: -800
    wave_moment: sagging
    wave_shear: negative
    draught: 4.4
    wave_head: -2
    pressures: {Upper deck: 5}
  - name: At the berth in the sun
    still_water_moment: *full
    still_water_shear: 1500
    draught: 5.2
    pressures: {Car deck: 20, Upper deck: 5}
    temperature:
      by_height: [[5.2, 0], [5.7, 15]]     # warm air above the sea
      add: {Sun deck: 20}
