format: 1
ship: {name: Panels, revision: A}
criteria: [core, panel-buckling]
settings: {biaxial-plate-strength: {permissible: 0.85}}
plates:
  - name: Inner bottom
    length: 2400
    breadth: 27.5 in
    thickness: 14
    material: AH32
    welding: heavy
    stiffener: {profile: HP 240x10, tilt: 1 deg}
    loads:
      - {name: Full load, sigma_x: -120, sigma_y: -25, tau: 30, pressure: 110}
