use Tk;
use Tk::Compound;

my $mw = MainWindow->new;
my $image = $mw->Compound;
$image->Bitmap(-bitmap => 'warning');
$image->Space(-width => 8);
$image->Text(-text => 'Careful', -underline => 0);
$mw->Button(-image => $image)->pack;
MainLoop;
