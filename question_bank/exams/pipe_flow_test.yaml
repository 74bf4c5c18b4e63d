title: Pipe Flow Test
course: Fluid Mechanics
duration: 90 minutes
source: Modelled on a test from MIT 1.060 (OpenCourseWare).
paper: letter
instructions: |
  Show your working, and write each result in its box. Some parts offer a value to go on with if you
  are stuck. A formula sheet and a Moody chart are attached.
attach: [sheets/pipe_flow_formulas, sheets/moody_chart]
questions:
  - {question: fluids/orifice_meter, points: 45}
  - {question: fluids/series_pipes, points: 45}
  - {question: fluids/pumping_cost, points: 10}
