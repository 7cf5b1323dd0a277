percent: 19
