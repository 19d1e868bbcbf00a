class SurveysController < ApplicationController
  default_form_builder PolarisFormBuilder

  def new
    @survey = Survey.new
    @maker = Maker.create!(name: "Oak", lamps_attributes: [ { name: "Old" }, { name: "Kept" } ])
  end

  def create
    @survey = Survey.new(params.require(:survey).permit!)
    @maker = Maker.find(params[:id])
    @maker.attributes = params.require(:maker).permit(lamps_attributes: %i[id name _destroy])
    return render :new, status: 422 unless [ @survey.valid?, @maker.valid? ].all?

    @maker.save!
    @survey.file = ActiveStorage::Blob.find_signed!(@survey.file).download if @survey.file.present?
    Rails.root.join("tmp/survey.json").write(@survey.attributes.merge(lamps: @maker.lamps.reload.pluck(:name)).to_json)
    redirect_to new_survey_path, notice: "Thanks", status: 303
  end
end
