use Tk;
use Tk::NoteBook;

my $mw = MainWindow->new;
my $book    = $mw->NoteBook->pack(-padx => 8, -pady => 8);
my $general = $book->add('general', -label => 'General', -underline => 0);
$general->Checkbutton(-text => 'Save on exit')->pack(-padx => 20, -pady => 20);
$book->add('about', -label => 'About')->Label(-text => 'Version 1.0')->pack;
MainLoop;
