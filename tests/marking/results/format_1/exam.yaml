title: Test
questions: [channel, triangle]

