package screens

import "testing"

func TestTheWorkingIsOneKeyAwayOnASmallScreen(t *testing.T) {
	d := plain(t, forth("30000 30000 UM*")).resize(80, 24).keys("l l").settle().lacks("x working")
	d.keys("l").settle().shows("x working", "Memory").lacks("carry")
	d.keys("x").shows("x hide working", "900000000 = 13732 × 65536 + 59648", "13732 high ╮")
	d.keys("x").shows("Memory").lacks("carry")
}

func TestAHeldDigitOffersItsDivision(t *testing.T) {
	d := plain(t, out("987654", "money")).resize(80, 24).keys("n").settle()
	d.keys("x").shows("332294 ÷ 10 = 33229, remainder 4")
}

func TestTheWorkingOfARowTakesNothingElseAway(t *testing.T) {
	d := plain(t, in("987654")).keys("n n n n n n x").settle()
	d.shows("332290 = 5 × 65536 + 4610", "98765 × 10 + 4 = 987654")
	d.shows("Data stack", "Return stack", "BASE 10", "z zoom in")
}

func TestALargeScreenKeepsTheLastWorking(t *testing.T) {
	d := plain(t, forth("30000 30000 UM* SWAP")).resize(140, 40).shows("The working", "unsigned double")
	d.keys("G").settle().shows("earlier, in UM*", "carry", "Memory").lacks("x working")
}
