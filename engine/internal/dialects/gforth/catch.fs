\ Catching errors.

PRIMITIVES (CATCH) (END-CATCH) { LOCALS|

: CATCH ( xt -- code )
\ Runs a word, and leaves 0 if it ends well. If it throws, the stacks go back to their depths, and the code is left instead.
\ role: study transparent
  DEPTH 1- >R
  \ DEPTH A throw has to know how deep the data stack was.
  \ 1- [depth to restore] The execution token does not count.
  \ >R That is the first cell of the catch frame.
  FDEPTH >R
  \ FDEPTH [float depth to restore] The float stack is put back too.
  \ >R That completes the catch frame.
  (CATCH) EXECUTE (END-CATCH)
  \ (CATCH) Until the word returns, any error lands here instead of ending the run.
  \ EXECUTE The word returned by itself.
  \ (END-CATCH) A throw skips this step, and brings its own code.
  DUP IF R@ FLOAT-STACK ! THEN
  \ DUP The caller needs the code too.
  \ IF Only a throw leaves a code other than 0.
  \ R@ This is how many floats there were.
  \ FLOAT-STACK Its first cell counts the floats.
  \ ! The float stack is as deep as it was.
  2RDROP ;
  \ 2RDROP The catch frame has done its work.
